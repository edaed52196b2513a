/** Types and members as code and metadata mention them: immutable values, equal by structure. */
@NullMarked
package dev.laboras.cil.signature;

import org.jspecify.annotations.NullMarked;
