/* A document's errors, warnings and findings as the protocol's diagnostics. */
#ifndef BOHNE_LSP_PROBLEMS_H
#define BOHNE_LSP_PROBLEMS_H

#include "lsp/document.h"

/* All that are known so far. The document must be loaded. */
json_t *problems_of(const Document *document);

#endif
