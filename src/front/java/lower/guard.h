/* Where it can be caught, a broken precondition of the library is the exception of the JDK. */
#ifndef BOHNE_FRONT_JAVA_LOWER_GUARD_H
#define BOHNE_FRONT_JAVA_LOWER_GUARD_H

#include "front/java/lower/lowering.h"

/* The call, after the method of Guards.java that throws for it, if there is one. */
Expression *java_guard_call(Lowering *lowering, Expression *call);

#endif
