/* The subcommands. A new one is one function and one row in commands.c. */
#ifndef BOHNE_CLI_COMMANDS_H
#define BOHNE_CLI_COMMANDS_H

#include "cli/arguments.h"

struct Subcommand {
    const char *name;
    const char *operands; /* for the help; NULL if it takes none, else it needs at least one */
    const char *summary;
    ExitStatus (*run)(const Arguments *arguments);
    bool reads_sources; /* so the paths of bohne.json are for it */
};

/* The first is the default. */
extern const Subcommand subcommands[];
extern const size_t subcommand_count;

ExitStatus run_scan(const Arguments *arguments);
ExitStatus run_doctor(const Arguments *arguments);

/* NULL if there is none. */
const Subcommand *subcommand_named(const char *name);

/* Adds the arguments' paths to the session. */
void add_paths(const Arguments *arguments, Session *session);

/* Adds and loads them. False if there is an error among the session's diagnostics. */
bool load_paths(const Arguments *arguments, Session *session);

/* Makes the folders that the options name; one that cannot be written is such an error. */
void prepare_folders(const Arguments *arguments, Session *session);
void warn_of_cache(const Arguments *arguments, const char *problem);

/* Loads the arguments' paths into the session and selects methods: none if there is an error. */
MethodList load_methods(const Arguments *arguments, Session *session);

/* Loads the arguments' paths into the session and verifies the selected methods, with progress on
 * a terminal. Unless `live` is NULL, the text report goes there as it grows, up to its summary.
 * The caller owns the report. */
json_t *verify_paths(const Arguments *arguments, Session *session, FILE *live);

/* The same for a scan of the selected classes. */
json_t *scan_paths(const Arguments *given, Session *session);

/* Colour if `out` is a terminal and the environment allows it. `session` may be NULL. */
Presentation presentation_for(const Arguments *arguments, const Session *session, FILE *out);

#endif
