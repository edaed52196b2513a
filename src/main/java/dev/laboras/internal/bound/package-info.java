/**
 * The typed tree that every compiled language produces and the emitter consumes. It is checked and
 * explicit: every conversion is a node, and properties, compound assignments, enumeration and the
 * like are already spelt out in calls, temporaries and loops.
 */
@NullMarked
package dev.laboras.internal.bound;

import org.jspecify.annotations.NullMarked;
