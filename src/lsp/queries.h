/* The answers to the editor's questions about a loaded document. Each takes the request's
 * parameters and returns its result, or NULL for none. */
#ifndef BOHNE_LSP_QUERIES_H
#define BOHNE_LSP_QUERIES_H

#include "lsp/document.h"

typedef json_t *Query(const Document *document, const json_t *parameters);

/* Each method's verdict, above its name or, for editors without lenses, at the end of its line. */
Query query_code_lenses;
Query query_inlay_hints;

/* A loop's invariant; a method's verdict, with its assumptions or its counterexample. */
Query query_hover;

/* Writing the inferred invariants into a method. */
Query query_code_actions;

/* From a name in an annotation to its declaration. */
Query query_definition;

#endif
