/* Keys in their natural order must be comparable with each other. The models take that for granted,
 * so where the types do not say it, the call gets an obligation that keeps it from being proved. */
#ifndef BOHNE_FRONT_JAVA_LOWER_KEY_ORDER_H
#define BOHNE_FRONT_JAVA_LOWER_KEY_ORDER_H

#include "front/java/lower/lowering.h"

/* `call` is a call or a creation, and `object` the type of its receiver or of what it makes. */
Expression *java_guard_key_order(Lowering *lowering, Expression *call, const JavaType *object);

#endif
