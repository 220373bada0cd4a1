#include "front/java/syntax/outline.h"

#include "front/java/syntax/characters.h"

#include "base/text.h"

#include <string.h>

/* A word, or one character of punctuation. */
typedef struct {
    const char *word; /* or NULL */
    char sign;
    size_t partner; /* of `(`: the index of its `)`, or 0 */
} Piece;

typedef struct {
    Arena *arena;
    Arena *scratch;
    Outline *outline;
    Text spelling; /* of the word that is being read */
    VECTOR(Piece) pieces;
    VECTOR(size_t) open; /* parentheses */
} Outliner;

static const char *read_word(Outliner *outliner, const char **text)
{
    Text *spelling = &outliner->spelling;
    spelling->length = 0;
    for (const char *next = *text; *next; *text = next) {
        if (characters_is_ignorable(characters_next(&next)))
            continue;
        if (!is_name_byte(**text))
            break;
        text_add_bytes(spelling, *text, (size_t)(next - *text));
    }
    size_t length = spelling->length;
    const char *start = length ? text_string(spelling) : "";
    Outline *outline = outliner->outline;
    const char *word = name_table_get(&outline->words, start, length);
    if (!word) {
        word = arena_format(outliner->arena, "%.*s", (int)length, start);
        name_table_put(outliner->arena, &outline->words, word, length, word);
        PUSH(outliner->arena, &outline->vocabulary, word);
    }
    return word;
}

/* A comment that never ends is read as code. */
static const char *after_comment(Outliner *outliner, const char *at)
{
    const char *end = at[1] == '/' ? at + strcspn(at, "\r\n") : strstr(at + 2, "*/");
    if (!end)
        return at + 2;
    const char *mark = at + 2 + strspn(at + 2, "*");
    bool is_annotation = *mark == ':' || *mark == '@' || *mark == '+' || *mark == '-';
    for (const char *inside = mark; is_annotation && inside < end;) {
        outliner->outline->has_index |= *inside == '[';
        if (is_name_byte(*inside))
            read_word(outliner, &inside);
        else
            inside++;
    }
    return at[1] == '/' ? end : end + 2;
}

/* So is a literal. */
static const char *after_literal(const char *at)
{
    size_t width = strncmp(at, "\"\"\"", 3) == 0 ? 3 : 1;
    for (const char *end = at + width; *end && (width > 1 || *end != '\n'); end++) {
        if (strncmp(end, at, width) == 0)
            return end + width;
        end += *end == '\\' && end[1];
    }
    return at + width;
}

static void add_sign(Outliner *outliner, const char *at)
{
    size_t index = outliner->pieces.count;
    outliner->outline->has_lambda |= strncmp(at, "->", 2) == 0 || strncmp(at, "::", 2) == 0;
    if (*at == '(')
        PUSH(outliner->scratch, &outliner->open, index);
    if (*at == ')' && outliner->open.count > 0)
        outliner->pieces.items[outliner->open.items[--outliner->open.count]].partner = index;
    PUSH(outliner->scratch, &outliner->pieces, (Piece){.sign = *at});
}

static void split(Outliner *outliner, const Source *source)
{
    Characters characters;
    characters_translate(outliner->scratch, source, &(Diagnostics){.arena = outliner->scratch},
                         &characters);
    const char *end =
        characters.text + (characters.offsets ? strlen(characters.text) : source->length);
    for (const char *at = characters.text; at < end;) {
        if (is_name_byte(*at)) {
            Piece piece = {.word = read_word(outliner, &at)};
            PUSH(outliner->scratch, &outliner->pieces, piece);
        } else if (*at == '/' && (at[1] == '/' || at[1] == '*')) {
            at = after_comment(outliner, at);
        } else if (*at == '"' || *at == '\'') {
            at = after_literal(at);
        } else if (*at++ > ' ') {
            add_sign(outliner, at - 1);
        }
    }
    PUSH(outliner->scratch, &outliner->pieces, (Piece){.sign = ';'});
}

static bool is_word(Piece piece, const char *word)
{
    return piece.word && strcmp(piece.word, word) == 0;
}

/* The last piece of the decoration whose `@` is at `at`. */
static size_t end_of_decoration(const Piece *pieces, size_t at)
{
    while (pieces[at + 1].word && pieces[at + 2].sign == '.')
        at += 2;
    at += pieces[at + 1].word != NULL;
    return pieces[at + 1].partner ? pieces[at + 1].partner : at;
}

/* The words from `first` up to one of the signs, without type arguments; returns where that is. */
static size_t read_names(const Outliner *outliner, size_t first, const char *signs,
                         StringList *names)
{
    const Piece *pieces = outliner->pieces.items;
    size_t at = first;
    for (int depth = 0; pieces[at].word || !strchr(signs, pieces[at].sign); at++) {
        depth += (pieces[at].sign == '<') - (pieces[at].sign == '>' && depth > 0);
        if (pieces[at].word && depth == 0)
            PUSH(outliner->arena, names, pieces[at].word);
        if (pieces[at].sign == '@')
            at = end_of_decoration(pieces, at);
    }
    return at;
}

/* `at` is just after the keyword of a class. */
static void read_header(Outliner *outliner, size_t at, StringList *supertypes)
{
    StringList names = {0};
    read_names(outliner, at, "{;", &names);
    bool is_supertype = false;
    for (size_t i = 0; i < names.count; i++) {
        if (is_supertype)
            PUSH(outliner->arena, supertypes, names.items[i]);
        is_supertype |=
            strcmp(names.items[i], "extends") == 0 || strcmp(names.items[i], "implements") == 0;
    }
}

static void read_creation(Outliner *outliner, size_t at, StringList *supertypes)
{
    const Piece *pieces = outliner->pieces.items;
    size_t before = supertypes->count;
    Piece open = pieces[read_names(outliner, at, "({;", supertypes)];
    if (open.partner && pieces[open.partner + 1].sign != '{')
        supertypes->count = before;
}

static bool has_balanced_braces(const Outliner *outliner)
{
    int depth = 0;
    for (size_t i = 0; depth >= 0 && i < outliner->pieces.count; i++)
        depth += (outliner->pieces.items[i].sign == '{') - (outliner->pieces.items[i].sign == '}');
    return depth == 0;
}

static void read_declarations(Outliner *outliner, StringList *supertypes)
{
    Outline *outline = outliner->outline;
    const Piece *pieces = outliner->pieces.items;
    bool is_balanced = has_balanced_braces(outliner);
    int depth = 0;
    for (size_t i = 0; i + 1 < outliner->pieces.count; i++) {
        Piece piece = pieces[i];
        depth += (piece.sign == '{') - (piece.sign == '}');
        if (piece.word && pieces[i + 1].sign == '(' && (i == 0 || pieces[i - 1].sign != '.'))
            PUSH(outliner->arena, &outline->methods, piece.word);
        if (is_word(piece, "new") && (pieces[i + 1].word || strchr("<@", pieces[i + 1].sign)))
            read_creation(outliner, i + 1, supertypes);
        if (!pieces[i + 1].word)
            continue;
        if (is_word(piece, "package") && outline->package.count == 0)
            read_names(outliner, i + 1, ";", &outline->package);

        if (is_word(piece, "extends") || is_word(piece, "implements"))
            PUSH(outliner->arena, supertypes, pieces[i + 1].word);
        if (!is_word(piece, "class") && !is_word(piece, "interface") && !is_word(piece, "enum") &&
            !is_word(piece, "record"))
            continue;
        read_header(outliner, i + 1, supertypes);
        if (depth == 0 || !is_balanced)
            PUSH(outliner->arena, &outline->classes, pieces[i + 1].word);
    }
}

Outline *outline_new(Arena *arena, const Source *source)
{
    Outline *outline = NEW(arena, Outline);
    outline->source = source;
    Outliner outliner = {.arena = arena, .scratch = arena_new(), .outline = outline};
    outliner.spelling.arena = outliner.scratch;
    split(&outliner, source);
    StringList supertypes = {0};
    read_declarations(&outliner, &supertypes);
    arena_free(outliner.scratch);
    for (size_t i = 0; i < supertypes.count; i++)
        name_table_put(arena, &outline->supertypes, supertypes.items[i],
                       strlen(supertypes.items[i]), supertypes.items[i]);
    const char *slash = strrchr(source->path, '/');
    const char *file = slash ? slash + 1 : source->path;
    PUSH(arena, &outline->classes, arena_format(arena, "%.*s", (int)strcspn(file, "."), file));
    return outline;
}

bool outline_has_word(const Outline *outline, const char *word)
{
    return name_table_get(&outline->words, word, strlen(word));
}

bool outline_extends(const Outline *outline, const char *class)
{
    return name_table_get(&outline->supertypes, class, strlen(class));
}

/* It is in the package, imports from it or qualifies the name; each way it spells the package.
 * Nothing can be imported from the unnamed one. */
bool outline_can_see(const Outline *user, const Outline *declarer)
{
    if (declarer->package.count == 0)
        return user->package.count == 0;
    for (size_t i = 0; i < declarer->package.count; i++)
        if (!outline_has_word(user, declarer->package.items[i]))
            return false;
    return true;
}
