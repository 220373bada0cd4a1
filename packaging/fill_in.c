/* fill_in LANGUAGE TEMPLATE OUTPUT: makes the man page or a completion script from its template.
 * The lines @COMMANDS@ and @OPTIONS@ become the rows of the command line's own tables. */
#include "base/fatal.h"
#include "cli/commands.h"
#include "cli/option_table.h"

#include <string.h>

typedef void RowWriter(FILE *out, const char *name, const char *operand, const char *summary);

static void put_escaped(FILE *out, const char *text, const char *special)
{
    for (; *text; text++) {
        if (strchr(special, *text))
            fputc('\\', out);
        fputc(*text == '\n' ? ' ' : *text, out);
    }
}

static void write_man_row(FILE *out, const char *name, const char *operand, const char *summary)
{
    fputs(".TP\n\\fB", out);
    put_escaped(out, name, "-");
    fprintf(out, "\\fR \\fI%s\\fR\n\\&", operand ? operand : "");
    put_escaped(out, summary, "");
    fputc('\n', out);
}

static void write_bash_row(FILE *out, const char *name, const char *operand, const char *summary)
{
    (void)summary;
    fprintf(out, "        [%s]='%s'\n", name, operand ? operand : "");
}

static void write_zsh_row(FILE *out, const char *name, const char *operand, const char *summary)
{
    bool is_option = *name == '-';
    fprintf(out, is_option ? "  \"*%s[" : "  \"%s:", name);
    put_escaped(out, summary, "[]:\"$`");
    if (is_option && operand)
        fprintf(out, "]:%s:_bohne_operand %s\"\n", operand, name);
    else
        fputs(is_option ? "]\"\n" : "\"\n", out);
}

static const struct {
    const char *name;
    RowWriter *write;
} languages[] = {{"man", write_man_row}, {"bash", write_bash_row}, {"zsh", write_zsh_row}};

static void fill_in(FILE *out, const Source *template, RowWriter *write)
{
    for (size_t number = 1; number < template->line_starts.count; number++) {
        Span line = source_line(template, (int)number);
        const char *text = template->text + line.start;
        if (strncmp(text, "@COMMANDS@", strlen("@COMMANDS@")) == 0) {
            for (const Subcommand *row = subcommands; row < subcommands + subcommand_count; row++)
                write(out, row->name, row->operands, row->summary);
        } else if (strncmp(text, "@OPTIONS@", strlen("@OPTIONS@")) == 0) {
            for (const Option *row = option_table; row < option_table + option_count; row++)
                if (row->summary)
                    write(out, row->name, row->operand, row->summary);
        } else {
            fprintf(out, "%.*s\n", (int)(line.end - line.start), text);
        }
    }
}

int main(int count, char **words)
{
    REQUIRE(count == 4);
    RowWriter *write = NULL;
    for (size_t i = 0; i < COUNT_OF(languages); i++)
        if (strcmp(languages[i].name, words[1]) == 0)
            write = languages[i].write;
    Arena *arena = arena_new();
    const char *problem = NULL;
    const Source *template = source_read(arena, words[2], NULL, &problem);
    FILE *out = fopen(words[3], "w");
    REQUIRE(write && template && out);
    fill_in(out, template, write);
    REQUIRE(!ferror(out) && fclose(out) == 0);
    arena_free(arena);
    return 0;
}
