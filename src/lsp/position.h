/* Between places in a source and the protocol's positions, which count from 0 in UTF-16 units. */
#ifndef BOHNE_LSP_POSITION_H
#define BOHNE_LSP_POSITION_H

#include "report/finding.h"

enum { LSP_ERROR = 1, LSP_WARNING = 2 };

/* A position past the end of its line or of the text means that end. */
uint32_t position_to_offset(const Source *source, const json_t *position);

json_t *span_to_range(Span span);

/* A place with no end is the word that starts there; one with no column is its line's text. */
Span place_to_span(const Source *source, SourcePlace place);

#endif
