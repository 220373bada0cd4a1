#include "report/format.h"

#include "report/html/html.h"
#include "report/sarif.h"
#include "report/text.h"

#include <string.h>

static void write_json(FILE *out, const json_t *report, const Presentation *presentation)
{
    (void)presentation;
    json_dumpf(report, out, JSON_INDENT(2) | JSON_REAL_PRECISION(6));
    fputc('\n', out);
}

const Format formats[] = {
    {"text", write_text},
    {"json", write_json},
    {"sarif", write_sarif},
    {"html", write_html},
};

const size_t format_count = COUNT_OF(formats);

const Format *format_named(const char *name)
{
    for (size_t i = 0; i < format_count; i++)
        if (strcmp(formats[i].name, name) == 0)
            return &formats[i];
    return NULL;
}
