#include "cli/config.h"

#include "base/path.h"
#include "cli/commands.h"
#include "cli/option_table.h"

#include <string.h>

/* Opening a stranger's project must neither run its commands nor edit its files. */
static const char *const only_on_the_command_line[] = {
    "--smt-command", "--mona-command", "--write", "--in-process", "--config",
    "--no-config",   "--version",      "--help",  "--help-all",
};

typedef struct {
    Arguments *arguments;
    const Source *source;
    const char *folder; /* of the file, or "" */
} Config;

const char *find_config(Arena *arena, const char *folder)
{
    const char *path = path_join(arena, folder, "bohne.json");
    if (path_exists(path))
        return path;
    const char *real = path_real(arena, *folder ? folder : ".");
    return real && strcmp(real, "/") != 0 ? find_config(arena, path_folder(arena, real)) : NULL;
}

static bool may_be_configured(const Option *option)
{
    for (size_t i = 0; i < COUNT_OF(only_on_the_command_line); i++)
        if (strcmp(option->name, only_on_the_command_line[i]) == 0)
            return false;
    return option->summary && strncmp(option->name, "--", 2) == 0;
}

static Span span_of_key(const Config *config, const char *key)
{
    const char *quoted = arena_format(config->arguments->arena, "\"%s\"", key);
    const char *at = strstr(config->source->text, quoted);
    uint32_t start = at ? (uint32_t)(at - config->source->text) : 0;
    return (Span){config->source, start, at ? start + (uint32_t)strlen(quoted) : 0};
}

#define REFUSE(config, key, ...)                                                                   \
    diagnose(&(config)->arguments->diagnostics, SEVERITY_ERROR, span_of_key(config, key),          \
             __VA_ARGS__)

static void refuse_key(const Config *config, const char *key)
{
    StringList keys = {0};
    PUSH(config->arguments->arena, &keys, "paths");
    for (size_t i = 0; i < option_count; i++)
        if (may_be_configured(&option_table[i]))
            PUSH(config->arguments->arena, &keys, option_table[i].name + 2);
    const char *closest = closest_name(key, keys);
    if (closest)
        REFUSE(config, key, "unknown key \"%s\"; did you mean \"%s\"?", key, closest);
    else
        REFUSE(config, key, "unknown key \"%s\"; the keys are the options of --help-all", key);
}

/* A path in the file starts at the file's folder. An operand "PATH" has several, between colons. */
static const char *anchored(const Config *config, const Option *option, const char *operand)
{
    Arena *arena = config->arguments->arena;
    bool is_list = strcmp(option->operand, "PATH") == 0;
    if (!is_list && strcmp(option->operand, "FILE") != 0 && strcmp(option->operand, "DIR") != 0)
        return operand;
    size_t length = is_list ? strcspn(operand, ":") : strlen(operand);
    const char *first = path_join(arena, config->folder, arena_string(arena, operand, length));
    return operand[length]
               ? arena_format(arena, "%s:%s", first, anchored(config, option, operand + length + 1))
               : first;
}

static void apply_value(const Config *config, const Option *option, const json_t *value)
{
    Arguments *arguments = config->arguments;
    Diagnostics *diagnostics = &arguments->diagnostics;
    const char *key = option->name + 2;
    if (!option->operand) {
        if (!json_is_boolean(value))
            REFUSE(config, key, "\"%s\" takes true or false", key);
        else if (json_is_true(value))
            option_apply(arguments, option, NULL);
        return;
    }
    if (!json_is_string(value) && !json_is_number(value)) {
        REFUSE(config, key, "\"%s\" takes a string or a number, or a list of them", key);
        return;
    }
    const char *operand = json_is_string(value)
                              ? arena_format(arguments->arena, "%s", json_string_value(value))
                              : arena_format(arguments->arena, "%.17g", json_number_value(value));
    size_t known = diagnostics->list.count;
    option_apply(arguments, option, anchored(config, option, operand));
    for (size_t i = known; i < diagnostics->list.count; i++)
        diagnostics->list.items[i].span = span_of_key(config, key);
}

static void apply_key(const Config *config, const char *key, const json_t *value)
{
    const Option *option = option_named(arena_format(config->arguments->arena, "--%s", key));
    if (!option)
        refuse_key(config, key);
    else if (!may_be_configured(option))
        REFUSE(config, key, "\"%s\" can be given on the command line only", key);
    else if (option->command && strcmp(option->command, config->arguments->command->name) != 0)
        return;
    else if (json_is_array(value) && option->operand)
        for (size_t i = 0; i < json_array_size(value); i++)
            apply_value(config, option, json_array_get(value, i));
    else
        apply_value(config, option, value);
}

static StringList paths_in(const Config *config, const json_t *list)
{
    Arena *arena = config->arguments->arena;
    StringList paths = {0};
    for (size_t i = 0; i < json_array_size(list); i++)
        if (*json_text_of(json_array_get(list, i)))
            PUSH(arena, &paths,
                 path_join(arena, config->folder, json_text_of(json_array_get(list, i))));
    if (list && (!json_is_array(list) || paths.count != json_array_size(list)))
        REFUSE(config, "paths", "\"paths\" takes a list of files and folders");
    return paths;
}

static json_t *parse(const Config *config)
{
    const Source *source = config->source;
    uint32_t start = source_line(source, 1).start;
    json_error_t error;
    json_t *object =
        json_loadb(source->text + start, source->length - start, JSON_REJECT_DUPLICATES, &error);
    if (json_is_object(object))
        return object;
    uint32_t at = object || error.position < 1 ? start : start + (uint32_t)error.position - 1;
    diagnose(&config->arguments->diagnostics, SEVERITY_ERROR, (Span){source, at, at}, "%s",
             object ? "the options must be one JSON object" : error.text);
    json_decref(object);
    return NULL;
}

StringList apply_config(Arguments *arguments, const char *path)
{
    Arena *arena = arguments->arena;
    const char *problem = NULL;
    Config config = {arguments, source_read(arena, path, NULL, &problem),
                     strchr(path, '/') ? path_folder(arena, path) : ""};
    if (!config.source) {
        diagnose(&arguments->diagnostics, SEVERITY_ERROR, (Span){0}, "cannot read %s: %s", path,
                 problem);
        return (StringList){0};
    }
    arguments->settings.project.root = path_real(arena, path_folder(arena, path));
    json_t *object = parse(&config);
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach (object, key, value)
        if (strcmp(key, "paths") != 0 && strcmp(key, "$schema") != 0)
            apply_key(&config, key, value);
    StringList paths = paths_in(&config, json_object_get(object, "paths"));
    json_decref(object);
    return paths;
}
