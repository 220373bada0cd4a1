#ifndef BOHNE_IR_COMMANDS_ENTRY_H
#define BOHNE_IR_COMMANDS_ENTRY_H

#include "ir/commands/builder.h"

/* What is known when the verified method starts. */
TermList known_on_entry(Builder *builder);

#endif
