/* In a large program one call can have hundreds of targets, and write thousands of fields. A proof
 * leaves out what such a call does to, and says of, the state that nothing else in it is about. */
#ifndef BOHNE_IR_COMMANDS_WIDE_CALL_H
#define BOHNE_IR_COMMANDS_WIDE_CALL_H

#include "ir/commands/proof_slice.h"
#include "ir/rules/call_contract.h"

/* All that the call demands, and those of its promises whose symbols are to join the slice. */
CallContract contract_for_slice(Specifications *specifications, const Expression *call);

/* All that it demands, and those of its promises that the finished slice has the symbols of. */
CallContract contract_in_slice(const ProofSlice *slice, const Expression *call);

/* As the method sees them: with the stand-ins, and if they are many, within the slice. */
const Effects *effects_in_slice(const ProofSlice *slice, const Effects *effects);

#endif
