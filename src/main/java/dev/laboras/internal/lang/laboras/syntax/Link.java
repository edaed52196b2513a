package dev.laboras.internal.lang.laboras.syntax;

import java.util.List;

/** An infix operator with the operand after it, whose postfix operators are still to be applied. */
record Link(Infix operator, Expression operand, List<Expression> postfixes) {}
