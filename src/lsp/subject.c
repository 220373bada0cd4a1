#include "lsp/subject.h"

#include "lsp/position.h"
#include "report/uri.h"

json_t *subject_location(const Subject *subject, Span span)
{
    bool is_own = span.source == subject->source;
    if (!span.source || (!is_own && *span.source->path != '/'))
        return NULL;
    const char *uri =
        is_own ? subject->uri : uri_from_path(subject->session->arena, span.source->path);
    return json_pack("{ss so}", "uri", uri, "range", span_to_range(span));
}
