#include "front/jahob/item_lexer.h"

#include <string.h>

static size_t skip_blanks(Excerpt text, size_t offset)
{
    bool in_comment = false;
    for (size_t width = 0;; offset += width) {
        uint32_t character = excerpt_character(text, offset, &width);
        if (character == '\n' || character == '\r')
            in_comment = false;
        else if (excerpt_has_at(text, offset, "//"))
            in_comment = true;
        else if (width == 0 || !(in_comment || character_is_blank(character)))
            return offset;
    }
}

static size_t name_end(Excerpt text, size_t offset)
{
    for (size_t width = 0;; offset += width) {
        uint32_t character = excerpt_character(text, offset, &width);
        if (!character_is_letter(character) && !character_is_digit(character) &&
            character != '\'' && character != '.' && character != '@' && character != '$')
            return offset;
    }
}

/* Stars before the end of the comment only decorate it. */
static bool only_stars_follow(Excerpt text, size_t offset)
{
    while (excerpt_has_at(text, offset, "*"))
        offset++;
    return offset == excerpt_length(text);
}

/* The end of the token, which is no string, that starts at `start`. */
static size_t token_end(Excerpt text, size_t start, ItemTokenKind *kind)
{
    size_t width = 0;
    uint32_t character = excerpt_character(text, start, &width);
    if (only_stars_follow(text, start)) {
        *kind = IT_END;
        return start;
    }
    if (character_is_letter(character) || character_is_digit(character) || character == '@') {
        *kind = character_is_digit(character) ? IT_NUMBER : IT_NAME;
        return excerpt_has_at(text, start, "encap+") ? start + strlen("encap+")
                                                     : name_end(text, start);
    }
    *kind = IT_PUNCTUATION;
    bool is_double = excerpt_has_at(text, start, "::") || excerpt_has_at(text, start, ":=");
    return start + (is_double ? 2 : width);
}

ItemTokenList annotation_words(Arena *arena, Diagnostics *diagnostics, Span annotation)
{
    Excerpt text = excerpt_of_comment(arena, annotation);
    ItemTokenList words = {0};
    for (size_t end = 0;;) {
        size_t start = skip_blanks(text, end);
        ItemToken word = {.kind = IT_STRING, .text = ""};
        if (excerpt_has_at(text, start, "\"")) {
            const char *quote =
                memchr(text.text + start + 1, '"', excerpt_length(text) - start - 1);
            if (!quote) {
                diagnose(diagnostics, SEVERITY_ERROR, excerpt_part(text, start, start + 1).span,
                         "this formula has no closing quote before the annotation ends");
                return (ItemTokenList){0};
            }
            end = (size_t)(quote - text.text) + 1;
            word.excerpt = excerpt_part(text, start + 1, end - 1);
        } else {
            size_t previous_end = end;
            end = token_end(text, start, &word.kind);
            word.excerpt = word.kind == IT_END ? excerpt_part(text, previous_end, previous_end)
                                               : excerpt_part(text, start, end);
            word.text = excerpt_string(arena, word.excerpt);
        }
        PUSH(arena, &words, word);
        if (word.kind == IT_END)
            return words;
    }
}

const char *annotation_first_word(Arena *arena, Span annotation)
{
    Excerpt text = excerpt_of_comment(arena, annotation);
    size_t start = skip_blanks(text, 0);
    return excerpt_string(arena, excerpt_part(text, start, name_end(text, start)));
}

bool word_starts_contract(const char *word)
{
    return strcmp(word, "requires") == 0 || strcmp(word, "modifies") == 0 ||
           strcmp(word, "ensures") == 0 || strcmp(word, "signals") == 0;
}
