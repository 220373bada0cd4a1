/* All that the editor shows of one method, in the protocol's terms:
 * - "title": its verdict, at the "range" of its name or at that line's end, "line_end";
 * - "problems";
 * - "hover": on the name, from the byte "start" to "end"; "loops": each a "line" and a "hover";
 * - "actions": code actions, anywhere from "first_line" to "last_line". Lines count from 1. */
#ifndef BOHNE_LSP_METHOD_VIEW_H
#define BOHNE_LSP_METHOD_VIEW_H

#include "lsp/subject.h"

/* `result` is NULL while the method is being verified. In a scan, its "scanned_class" is the
 * result of its class. */
json_t *method_view(const Subject *subject, const Method *method, const json_t *result);

#endif
