/* What the text of a method allows it to do, for one that has no body to read because it is
 * unsupported. Java cannot use a member without its name. A name in a comment or a string counts
 * too, so this errs towards too much. */
#ifndef BOHNE_IR_EFFECTS_MENTIONS_H
#define BOHNE_IR_EFFECTS_MENTIONS_H

#include "ir/index.h"

typedef enum {
    TEXT_IGNORES,
    TEXT_READS,       /* `a.length` or `a[i]` */
    TEXT_WRITES_SLOT, /* `a[i] = x` */
    TEXT_USES,        /* in any other way */
} TextUse;

/* The most that it does with the array in a field. */
TextUse text_use(const Method *method, const Field *field);

bool text_assigns(const Method *method, const Field *field);
bool text_may_call(const Method *method, const Method *callee);

#endif
