/** Methods and fields as instructions mention them. References are equal by structure. */
@NullMarked
package dev.laboras.cil.member;

import org.jspecify.annotations.NullMarked;
