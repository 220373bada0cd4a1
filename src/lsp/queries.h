/* The answers to the editor's questions, from what is known of a document so far. Each takes the
 * request's parameters and returns its result, or NULL for none. */
#ifndef BOHNE_LSP_QUERIES_H
#define BOHNE_LSP_QUERIES_H

#include "lsp/document.h"

typedef json_t *DocumentQuery(const Document *document, const json_t *parameters);

/* Each method's verdict, above its name or, for editors without lenses, at the end of its line. */
DocumentQuery query_code_lenses;
DocumentQuery query_inlay_hints;

/* A loop's invariant; a method's verdict, with its assumptions or its counterexample; what a word
 * of JML means. */
DocumentQuery query_hover;

/* Writing what was inferred into a method. */
DocumentQuery query_code_actions;

/* From a name in an annotation to its declaration. */
DocumentQuery query_definition;

/* The words of JML, inside a JML comment. */
DocumentQuery query_completion;

#endif
