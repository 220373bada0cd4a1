/* Every option, once: parsing and help follow from this table. */
#ifndef BOHNE_CLI_OPTION_TABLE_H
#define BOHNE_CLI_OPTION_TABLE_H

#include "cli/arguments.h"

/* Returns what the operand should have been, or NULL if it is good. */
typedef const char *OptionReader(Arguments *arguments, const char *operand);

typedef struct {
    const char *name;
    const char *operand; /* its name in the help; NULL for a switch */
    const char *summary; /* NULL for another spelling of an option */
    OptionReader *read;  /* NULL if the operand, or true, is just stored at `offset` */
    size_t offset;       /* in Arguments */
    bool is_common;      /* shown by --help */
    const char *command; /* the only command that takes it, or NULL */
} Option;

extern const Option option_table[];
extern const size_t option_count;

/* NULL if there is none. */
const Option *option_named(const char *name);

/* A bad operand is an error among the arguments' diagnostics. */
void option_apply(Arguments *arguments, const Option *option, const char *operand);

#endif
