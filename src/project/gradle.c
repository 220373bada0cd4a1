#include "project/gradle.h"

#include "base/fatal.h"
#include "base/path.h"
#include "base/text.h"
#include "project/maven.h"

#include <regex.h>
#include <string.h>

#define BLANKS "[[:space:]]*"
#define QUOTED(pattern) "[\"']" pattern "[\"']"
#define NAME "([[:alnum:]_.-]+)"
/* Only a version that is spelt out is captured. */
#define COORDINATES QUOTED(NAME ":" NAME "(:" NAME "|:[^\"']*)?")

enum { MOST_GROUPS = 8 };

static const char encoding_pattern[] = "options\\.encoding" BLANKS "=" BLANKS QUOTED(NAME);
static const char folders_pattern[] =
    "\\bmain\\b[^}]*[sS]rcDirs?\\b([^\n]*)"; /* no block has ended since `main` */
static const char folder_pattern[] = QUOTED("([^\"'$]+)");
static const char dependency_pattern[] =
    "\\b(api|implementation|compileOnly|compileOnlyApi)[ (]*" COORDINATES;
static const char catalogue_pattern[] = "(=)" BLANKS COORDINATES;

typedef struct {
    const char *groups[MOST_GROUPS]; /* NULL for one that took no part */
} Match;

typedef VECTOR(Match) MatchList;

static MatchList matches_of(Arena *arena, const char *pattern, const char *text)
{
    regex_t compiled;
    REQUIRE(regcomp(&compiled, pattern, REG_EXTENDED) == 0);
    MatchList list = {0};
    regmatch_t found[MOST_GROUPS];
    for (; regexec(&compiled, text, MOST_GROUPS, found, 0) == 0; text += found[0].rm_eo) {
        Match match = {0};
        for (size_t i = 0; i < MOST_GROUPS; i++)
            if (found[i].rm_so >= 0)
                match.groups[i] = arena_string(arena, text + found[i].rm_so,
                                               (size_t)(found[i].rm_eo - found[i].rm_so));
        PUSH(arena, &list, match);
    }
    regfree(&compiled);
    return list;
}

/* The lines of a file that are not comments; none if it cannot be read. */
static const char *code_of(Arena *arena, const char *path)
{
    const char *problem = NULL;
    const Source *source = source_read(arena, path, NULL, &problem);
    Text code = {.arena = arena};
    for (size_t i = 0; source && i < source->line_starts.count; i++) {
        const char *line = span_text(arena, source_line(source, (int)i + 1));
        if (!strchr("/*#", *line))
            text_format(&code, "%s\n", line);
    }
    return text_string(&code);
}

static void list_artifacts(Arena *arena, const char *pattern, const char *code, ArtifactList *list)
{
    MatchList matches = matches_of(arena, pattern, code);
    for (size_t i = 0; i < matches.count; i++) {
        const char *const *groups = matches.items[i].groups;
        PUSH(arena, list, (Artifact){groups[2], groups[3], groups[5]});
    }
}

static void add_source_roots(Arena *arena, const char *code, Module *module)
{
    MatchList lines = matches_of(arena, folders_pattern, code);
    for (size_t i = 0; i < lines.count; i++) {
        MatchList folders = matches_of(arena, folder_pattern, lines.items[i].groups[1]);
        for (size_t j = 0; j < folders.count; j++)
            PUSH(arena, &module->source_roots,
                 path_join(arena, module->folder, folders.items[j].groups[1]));
    }
}

void read_gradle_module(Modules *modules, const char *path, Module *module)
{
    Arena *arena = modules->arena;
    const char *code = code_of(arena, path);
    MatchList encodings = matches_of(arena, encoding_pattern, code);
    if (encodings.count)
        module->encoding = encodings.items[0].groups[1];
    add_source_roots(arena, code, module);
    ArtifactList direct = {0};
    list_artifacts(arena, dependency_pattern, code, &direct);
    const char *catalogue = path_join(arena, module->folder, "gradle/libs.versions.toml");
    list_artifacts(arena, catalogue_pattern, code_of(arena, catalogue), &direct);
    add_dependencies(modules, module, direct);
}
