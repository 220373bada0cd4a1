#include "ir/effects/mentions.h"

#include "base/text.h"

#include <string.h>

static const char blanks[] = " \t\r\n\f";

/* Field initialisers and initialiser blocks are anywhere in the file. An escape or a character
 * that is ignored in names can hide a name, and then there is no text to go by. */
static Span readable_text(const Method *method)
{
    Span span = method->extent;
    if (method->kind != METHOD_PLAIN || !span.source) {
        span = method->owner->span;
        span = (Span){span.source, 0, span.source ? span.source->length : 0};
    }
    for (uint32_t at = span.start; span.source && at < span.end; at++) {
        const char *here = span.source->text + at;
        bool is_in_name =
            at > 0 && is_ascii_name_part(here[-1]) &&
            ((unsigned char)*here >= 127 || ((unsigned char)*here < ' ' && !strchr(blanks, *here)));
        if (strncmp(here, "\\u", 2) == 0 || is_in_name || !*here)
            return (Span){0};
    }
    return span;
}

/* The next occurrence of the whole word from `from` on, or NULL. */
static const char *find_word(Span span, const char *from, const char *word)
{
    const char *end = span.source->text + span.end;
    size_t length = strlen(word);
    for (; (from = memmem(from, (size_t)(end - from), word, length)); from += length)
        if ((from == span.source->text || !is_ascii_name_part(from[-1])) &&
            !is_ascii_name_part(from[length]))
            return from;
    return NULL;
}

static const char *first_word(Span span, const char *word)
{
    return find_word(span, span.source->text + span.start, word);
}

/* A comment is taken for the worst. */
static bool is_assignment(const char *after)
{
    after += strspn(after, " \t\r\n\f)");
    size_t operator= strspn(after, "+-*/%&|^<>");
    if (after[0] == '/' && (after[1] == '/' || after[1] == '*'))
        return true;
    if (operator>= 2 && after[0] == after[1] && strchr("+-", after[0]))
        return true;
    bool is_comparison = operator== 1 ? strchr("<>", after[0]) != NULL :
                                      operator== 0 && after[1] == '=';
    return after[operator] == '=' && !is_comparison;
}

/* Whether `++` or `--` stands anywhere between the last `;` and the word, other than after a name.
 */
static bool may_be_stepped(Span span, const char *word)
{
    const char *start = span.source->text + span.start;
    for (const char *at = word - 1;
         at > start && (*at != ';' || memchr(at, '/', (size_t)(word - at))); at--)
        if ((*at == '+' || *at == '-') && at[-1] == *at)
            return true;
    return false;
}

static bool can_see(const Method *method, const Class *owner, Access access)
{
    return access != ACCESS_PRIVATE || class_nest(method->owner) == class_nest(owner);
}

bool text_assigns(const Method *method, const Field *field)
{
    if (!can_see(method, field->owner, field->access) ||
        (field->is_final && (method->kind == METHOD_PLAIN || method->owner != field->owner)))
        return false;
    Span span = readable_text(method);
    if (!span.source)
        return true;
    size_t length = strlen(field->name);
    for (const char *at = first_word(span, field->name); at;
         at = find_word(span, at + length, field->name))
        if (is_assignment(at + length) || may_be_stepped(span, at))
            return true;
    return false;
}

static TextUse use_at(Span span, const char *word, const char *after)
{
    after += strspn(after, blanks);
    if (strncmp(after, ".length", strlen(".length")) == 0)
        return TEXT_READS;
    if (*after != '[')
        return TEXT_USES;
    for (int depth = 0; *after && (depth += (*after == '[') - (*after == ']')) > 0;)
        if (strchr("\"'", *after++) || (after[-1] == '/' && strchr("/*", *after)))
            return TEXT_USES;
    return !*after || is_assignment(after + 1) || may_be_stepped(span, word) ? TEXT_WRITES_SLOT
                                                                             : TEXT_READS;
}

TextUse text_use(const Method *method, const Field *field)
{
    if (!can_see(method, field->owner, field->access))
        return TEXT_IGNORES;
    Span span = readable_text(method);
    if (!span.source)
        return TEXT_USES;
    TextUse most = TEXT_IGNORES;
    size_t length = strlen(field->name);
    for (const char *at = first_word(span, field->name); at;
         at = find_word(span, at + length, field->name)) {
        TextUse use = use_at(span, at, at + length);
        most = use > most ? use : most;
    }
    return most;
}

bool text_may_call(const Method *method, const Method *callee)
{
    if (callee->kind == METHOD_INITIALISER || !can_see(method, callee->owner, callee->access))
        return false;
    Span span = readable_text(method);
    if (!span.source)
        return true;
    Span place = callee->owner->span;
    bool is_inside =
        place.source == span.source && place.start >= span.start && place.end <= span.end;
    if (callee->kind == METHOD_CONSTRUCTOR)
        return is_inside || first_word(span, callee->owner->name);
    return first_word(span, strrchr(callee->name, '.') + 1);
}
