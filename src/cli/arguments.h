/* What the command line says. */
#ifndef BOHNE_CLI_ARGUMENTS_H
#define BOHNE_CLI_ARGUMENTS_H

#include "report/format.h"
#include "verify/schedule/run.h"
#include "verify/schedule/selection.h"

typedef struct Subcommand Subcommand;

typedef struct {
    Arena *arena;
    StringList words;
    const Subcommand *command;
    StringList paths; /* "" is the project in the current folder */
    Selection selection;
    Settings settings;
    const Format *format;
    const char *config;   /* the file of options that was read, or NULL */
    const char *baseline; /* a report, or NULL */
    const char *html;     /* a file, or NULL */
    bool statistics;
    bool shows_invariants;
    bool fail_fast;
    bool no_cache;
    bool no_config;
    bool write;         /* annotate in place */
    const char *output; /* the folder for annotate's copies, or NULL */
    bool stdio;         /* editors pass it; the language server knows no other way */
    bool help;
    bool help_all;
    bool version;
    Diagnostics diagnostics; /* about the command line itself */
} Arguments;

/* Reads all the words, also after an error, on top of the bohne.json that holds in `folder`. With
 * "" that is the current folder, but for the language server, which has one for each file. */
Arguments *arguments_parse(Arena *arena, StringList words, const char *folder);

#endif
