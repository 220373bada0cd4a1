#include "lsp/position.h"

#include "base/text.h"
#include "report/loose_lexer.h"

#include <ctype.h>

/* Steps over one code point, and returns how many UTF-16 units it has. */
static int advance(const Source *source, uint32_t *offset)
{
    uint32_t point;
    *offset += code_point_at(source->text + *offset, source->length - *offset, &point);
    return point > 0xFFFF ? 2 : 1;
}

static Span line_within(const Source *source, long line)
{
    if (line > (long)source->line_starts.count)
        return (Span){source, source->length, source->length};
    return source_line(source, line < 1 ? 1 : (int)line);
}

uint32_t position_to_offset(const Source *source, const json_t *position)
{
    Span line = line_within(source, json_int_at(position, "line") + 1L);
    uint32_t offset = line.start;
    for (int units = json_int_at(position, "character"); units > 0 && offset < line.end;)
        units -= advance(source, &offset);
    return offset;
}

static json_t *offset_to_position(const Source *source, uint32_t offset)
{
    int line = span_position((Span){source, offset, offset}).line;
    int units = 0;
    for (uint32_t at = source_line(source, line).start; at < offset;)
        units += advance(source, &at);
    return json_pack("{si si}", "line", line - 1, "character", units);
}

json_t *span_to_range(Span span)
{
    return json_pack("{so so}", "start", offset_to_position(span.source, span.start), "end",
                     offset_to_position(span.source, span.end));
}

static uint32_t offset_at(const Source *source, int line, int column)
{
    Span text = line_within(source, line);
    for (; column > 1 && text.start < text.end; column--)
        advance(source, &text.start);
    return text.start;
}

Span place_to_span(const Source *source, SourcePlace place)
{
    if (place.column < 1) {
        Span line = line_within(source, place.line);
        while (line.start < line.end && isblank((unsigned char)source->text[line.start]))
            line.start++;
        return line;
    }
    Span span = {source, offset_at(source, place.line, place.column), 0};
    if (place.end_line > 0)
        span.end = offset_at(source, place.end_line, place.end_column);
    if (span.end <= span.start)
        span.end = (uint32_t)(word_end(source->text + span.start) - source->text);
    return span;
}
