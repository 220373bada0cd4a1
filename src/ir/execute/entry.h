#ifndef BOHNE_IR_EXECUTE_ENTRY_H
#define BOHNE_IR_EXECUTE_ENTRY_H

#include "ir/execute/builder.h"

/* What is known when the verified method starts. */
TermList known_on_entry(Builder *builder);

#endif
