#include "cli/arguments.h"

#include "base/path.h"
#include "base/process.h"
#include "cli/commands.h"
#include "cli/config.h"
#include "cli/jahob.h"
#include "cli/option_table.h"
#include "scan/helpers.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { DEFAULT_TIMEOUT = 60, DEFAULT_MEMORY = 2048, DEFAULT_CACHE_SIZE = 256 };

#define REFUSE(arguments, ...)                                                                     \
    diagnose(&(arguments)->diagnostics, SEVERITY_ERROR, (Span){0}, __VA_ARGS__)

typedef VECTOR(const Option *) OptionList;

static const char *default_cache(Arena *arena)
{
    const char *folder = getenv("XDG_CACHE_HOME");
    const char *home = getenv("HOME");
    if (folder && folder[0] == '/')
        return arena_format(arena, "%s/bohne/cache.sqlite", folder);
    return home && *home ? arena_format(arena, "%s/.cache/bohne/cache.sqlite", home) : NULL;
}

static void refuse_option(Arguments *arguments, const char *name)
{
    StringList names = {0};
    for (size_t i = 0; i < option_count; i++)
        if (option_table[i].summary)
            PUSH(arguments->arena, &names, option_table[i].name);
    const char *closest = closest_name(name, names);
    if (closest)
        REFUSE(arguments, "unknown option %s; did you mean %s?", name, closest);
    else
        REFUSE(arguments, "unknown option %s; --help-all lists them", name);
}

/* Returns how many words it took. */
static int read_option(Arguments *arguments, int count, const char *const *words, OptionList *given)
{
    int taken = read_jahob_flag(arguments, count, words);
    if (taken)
        return taken;
    size_t length = strcspn(words[0], "=");
    const char *name = arena_string(arguments->arena, words[0], length);
    const char *operand = words[0][length] ? words[0] + length + 1 : NULL;
    const Option *option = option_named(name);
    if (!option) {
        refuse_option(arguments, name);
        return 1;
    }
    PUSH(arguments->arena, given, option);
    taken = 1;
    if (option->operand && !operand && count > 1 && strncmp(words[1], "--", 2) != 0)
        operand = words[taken++];
    if (option->operand && !operand)
        REFUSE(arguments, "%s needs its operand, %s", name, option->operand);
    else if (!option->operand && operand)
        REFUSE(arguments, "%s takes no operand", name);
    else
        option_apply(arguments, option, operand);
    return taken;
}

static void read_path(Arguments *arguments, const char *word)
{
    if (!*word)
        REFUSE(arguments, "a path is empty");
    PUSH(arguments->arena, &arguments->paths, word);
}

/* The first word that is no option is the command, if there is one of that name. */
static void read_operand(Arguments *arguments, const char *word)
{
    if (arguments->command || arguments->paths.count) {
        read_path(arguments, word);
        return;
    }
    arguments->command = subcommand_named(word);
    if (strcmp(word, "help") == 0)
        arguments->help = true;
    if (arguments->command || arguments->help)
        return;
    StringList names = {0};
    for (size_t i = 0; i < subcommand_count; i++)
        PUSH(arguments->arena, &names, subcommands[i].name);
    const char *closest = closest_name(word, names);
    if (closest && access(word, F_OK) != 0)
        REFUSE(arguments, "%s is neither a command nor a file; did you mean %s?", word, closest);
    read_path(arguments, word);
}

static void check_fit(Arguments *arguments, OptionList given)
{
    const Subcommand *command = arguments->command;
    for (size_t i = 0; i < given.count; i++)
        if (given.items[i]->command && strcmp(given.items[i]->command, command->name) != 0)
            REFUSE(arguments, "%s is an option of bohne %s", given.items[i]->name,
                   given.items[i]->command);
    if (arguments->write && arguments->output)
        REFUSE(arguments, "--write and -o exclude each other");
    if (!command->operands && arguments->paths.count)
        REFUSE(arguments, "bohne %s takes no files", command->name);
}

static Arguments *defaults(Arena *arena, StringList words)
{
    Arguments *arguments = NEW(arena, Arguments);
    *arguments = (Arguments){.arena = arena,
                             .words = words,
                             .format = &formats[0],
                             .diagnostics.arena = arena,
                             .settings = {.verify = verify_with_helpers,
                                          .options.timeout = DEFAULT_TIMEOUT,
                                          .project.root = path_real(arena, "."),
                                          .jobs = available_cores(),
                                          .memory = DEFAULT_MEMORY,
                                          .cache = default_cache(arena),
                                          .cache_size = DEFAULT_CACHE_SIZE}};
    return arguments;
}

static OptionList read_words(Arguments *arguments)
{
    const char *const *words = arguments->words.items;
    int count = (int)arguments->words.count;
    OptionList given = {0};
    int i = 0;
    arguments->command = NULL;
    while (i < count && strcmp(words[i], "--") != 0) {
        if (words[i][0] == '-' && words[i][1])
            i += read_option(arguments, count - i, words + i, &given);
        else
            read_operand(arguments, words[i++]);
    }
    while (++i < count)
        read_path(arguments, words[i]);
    if (!arguments->command)
        arguments->command = &subcommands[0];
    return given;
}

static const char *config_for(const Arguments *plain, const char *folder)
{
    bool is_server = strcmp(plain->command->name, "lsp") == 0;
    if (plain->no_config || plain->version || (is_server && !*folder))
        return NULL;
    return plain->config ? plain->config : find_config(plain->arena, folder);
}

/* With no path: those of bohne.json, or else the project whose root this is. */
static void choose_paths(Arguments *arguments, StringList configured)
{
    Arena *arena = arguments->arena;
    if (arguments->paths.count || !arguments->command->reads_sources)
        return;
    arguments->paths = configured;
    if (configured.count || !arguments->command->operands)
        return;
    if (is_module_folder(arena, "") || path_exists("bohne.json")) {
        PUSH(arena, &arguments->paths, "");
        arguments->settings.project.main_only = true;
    }
}

/* The words are read twice: the first time tells which file of options there is, and for which
 * command, and the second lets them overrule it. */
Arguments *arguments_parse(Arena *arena, StringList words, const char *folder)
{
    Arguments *plain = defaults(arena, words);
    read_words(plain);
    Arguments *arguments = defaults(arena, words);
    arguments->command = plain->command;
    arguments->config = config_for(plain, folder);
    StringList configured = {0};
    if (arguments->config)
        configured = apply_config(arguments, arguments->config);
    OptionList given = read_words(arguments);
    if (arguments->no_cache)
        arguments->settings.cache = NULL;
    if (arguments->help || arguments->help_all || arguments->version)
        return arguments;
    check_fit(arguments, given);
    choose_paths(arguments, configured);
    const Subcommand *command = arguments->command;
    if (command->operands && !arguments->paths.count && !arguments->diagnostics.errors)
        REFUSE(arguments, "no input; use: bohne %s %s (see --help)", command->name,
               command->operands);
    return arguments;
}
