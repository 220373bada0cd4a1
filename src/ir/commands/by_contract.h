/* A call by contract forgets all that the callee can write, and then learns what it promises. */
#ifndef BOHNE_IR_COMMANDS_BY_CONTRACT_H
#define BOHNE_IR_COMMANDS_BY_CONTRACT_H

#include "ir/commands/builder.h"
#include "ir/rules/call_contract.h"

void check_call_invariants(Builder *builder, const Expression *call);

/* All that is demanded has been checked. Returns the result, or NULL. */
Term call_by_contract(Builder *builder, const Expression *call, const CallContract *contract,
                      const Substitution *arguments);

#endif
