#include "cli/arguments.h"

#include "cli/commands.h"
#include "cli/jahob.h"
#include "cli/option_table.h"

#include <sched.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { DEFAULT_TIMEOUT = 60, DEFAULT_MEMORY = 2048, DEFAULT_CACHE_SIZE = 256 };

#define REFUSE(arguments, ...)                                                                     \
    diagnose(&(arguments)->diagnostics, SEVERITY_ERROR, (Span){0}, __VA_ARGS__)

typedef VECTOR(const Option *) OptionList;

static int available_cores(void)
{
    cpu_set_t cores;
    return sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1;
}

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
static int read_option(Arguments *arguments, int count, char *const *words, OptionList *given)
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

/* The first word that is no option is the command, if there is one of that name. */
static void read_operand(Arguments *arguments, const char *word)
{
    if (arguments->command || arguments->paths.count) {
        PUSH(arguments->arena, &arguments->paths, word);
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
    PUSH(arguments->arena, &arguments->paths, word);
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
    if (command->operands && !arguments->paths.count && !arguments->diagnostics.errors)
        REFUSE(arguments, "no input; use: bohne %s %s (see --help)", command->name,
               command->operands);
}

Arguments *arguments_parse(Arena *arena, int count, char *const *words)
{
    Arguments *arguments = NEW(arena, Arguments);
    *arguments = (Arguments){.arena = arena,
                             .format = &formats[0],
                             .diagnostics.arena = arena,
                             .settings = {.options.timeout = DEFAULT_TIMEOUT,
                                          .jobs = available_cores(),
                                          .memory = DEFAULT_MEMORY,
                                          .cache = default_cache(arena),
                                          .cache_size = DEFAULT_CACHE_SIZE}};
    OptionList given = {0};
    int i = 0;
    while (i < count && strcmp(words[i], "--") != 0) {
        if (words[i][0] == '-' && words[i][1])
            i += read_option(arguments, count - i, words + i, &given);
        else
            read_operand(arguments, words[i++]);
    }
    while (++i < count)
        PUSH(arena, &arguments->paths, words[i]);
    if (!arguments->command)
        arguments->command = &subcommands[0];
    if (arguments->no_cache)
        arguments->settings.cache = NULL;
    if (!arguments->help && !arguments->help_all && !arguments->version)
        check_fit(arguments, given);
    return arguments;
}
