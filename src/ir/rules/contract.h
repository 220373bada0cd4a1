/* A method's contracts: its own and those that it inherits. It must work wherever one of their
 * preconditions holds, and keep the promises of each one whose precondition did. */
#ifndef BOHNE_IR_RULES_CONTRACT_H
#define BOHNE_IR_RULES_CONTRACT_H

#include "ir/index.h"

typedef VECTOR(const Contract *) ContractList;

/* Each over the method's own `this`, parameters and result. */
ContractList contracts_of(Specifications *specifications, const Method *method);

/* Without the supplements. */
ContractList cases_of(Specifications *specifications, const Method *method);

/* Whether one of them is more than JML's defaults. */
bool has_written_contract(Specifications *specifications, const Method *method);

bool may_modify_everything(Specifications *specifications, const Method *method);

ClauseList method_precondition(Specifications *specifications, const Method *method);

/* When, at an exit, the promises of one of the method's contracts are due. */
Term contract_applies(Specifications *specifications, const Method *method,
                      const Contract *contract);

void add_postconditions(Specifications *specifications, const Method *method, ClaimList *claims);
void add_exceptional_postconditions(Specifications *specifications, const Method *method,
                                    ClaimList *claims);

/* Adds the origins of all symbols in the method's contracts, but for its own variables. */
void contract_symbols(Specifications *specifications, const Method *method, SymbolList *symbols);

/* Whether it promises a result that was not allocated before. */
bool promises_new_result(Specifications *specifications, const Method *method);

/* The method, among this one and those that it overrides, whose contract is not modelled. */
const Method *unsupported_contract(const Method *method);

/* Whether calls go by contract though there is a body. What the library demands of overriders says
 * too little for that, and a precondition alone on a model is only checked. */
bool has_own_contract(Specifications *specifications, const Method *method);

#endif
