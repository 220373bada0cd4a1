#include "cli/help.h"

#include "cli/commands.h"
#include "cli/option_table.h"

enum { SUMMARY_COLUMN = 24 };

static void write_row(FILE *out, const char *name, const char *operands, const char *summary)
{
    int width = fprintf(out, "  %s %s", name, operands ? operands : "");
    fprintf(out, "%*s", width < SUMMARY_COLUMN ? SUMMARY_COLUMN - width : 1, "");
    for (; *summary; summary++)
        fprintf(out, "%c%*s", *summary, *summary == '\n' ? SUMMARY_COLUMN : 0, "");
    fputc('\n', out);
}

void write_help(FILE *out, bool in_full)
{
    fputs("Bohne proves that Java methods meet their contracts, or shows a run that fails.\n"
          "Usage: bohne [COMMAND] [OPTION]... PATH...\n\n",
          out);
    for (size_t i = 0; i < subcommand_count; i++)
        write_row(out, subcommands[i].name, subcommands[i].operands, subcommands[i].summary);
    fputc('\n', out);
    for (size_t i = 0; i < option_count; i++) {
        const Option *option = &option_table[i];
        if (option->summary && (option->is_common || in_full))
            write_row(out, option->name, option->operand, option->summary);
    }
    if (in_full)
        fputs("\nJahob's flags (-method, -class, -usedp, -bohne, ...) are accepted too.\n"
              "Exit codes: 0 all verified, 1 violated or vacuous, 2 wrong usage or input,\n"
              "3 unknown or unsupported, 4 internal error.\n",
              out);
    fputs("\nExample: bohne SortedList.java --method SortedList.insert\n", out);
}
