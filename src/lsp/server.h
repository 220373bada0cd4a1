/* The language server: which message of the protocol does what. */
#ifndef BOHNE_LSP_SERVER_H
#define BOHNE_LSP_SERVER_H

#include "lsp/analysis.h"

/* Serves one client on standard input and output. True if it asked for a shutdown before it
 * left. */
bool lsp_serve(Environment environment);

#endif
