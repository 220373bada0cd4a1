/* Errors, warnings and findings as the protocol's diagnostics. */
#ifndef BOHNE_LSP_PROBLEMS_H
#define BOHNE_LSP_PROBLEMS_H

#include "lsp/subject.h"

json_t *problems_of_text(const Subject *subject);
json_t *problems_of_method(const Subject *subject, const Method *method, const json_t *result);

#endif
