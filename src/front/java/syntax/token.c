#include "front/java/syntax/token.h"

#include "base/vector.h"

#include <string.h>

#define WORD(name, spelling) {spelling, JT_##name},
static const JavaWord keywords[] = {JAVA_KEYWORDS(WORD)};
static const JavaWord punctuation[] = {JAVA_PUNCTUATION(WORD)};

#define SPELLING(name, spelling) [JT_##name] = (spelling),
static const char *const spellings[] = {[JT_END] = "the end of the file",
                                        [JT_NAME] = "a name",
                                        [JT_ANNOTATION] = "an annotation",
                                        [JT_INT_LITERAL] = "a number",
                                        [JT_LONG_LITERAL] = "a number",
                                        [JT_LEAST_INT] = "a number",
                                        [JT_LEAST_LONG] = "a number",
                                        [JT_CHAR_LITERAL] = "a character",
                                        [JT_FLOAT_LITERAL] = "a number",
                                        [JT_DOUBLE_LITERAL] = "a number",
                                        [JT_STRING_LITERAL] = "a string",
                                        JAVA_KEYWORDS(SPELLING) JAVA_PUNCTUATION(SPELLING)
                                            JAVA_SPECIFIED(SPELLING) JAVA_JOINED(SPELLING)};

JavaWords java_words_new(Arena *arena)
{
    JavaWords words = {.arena = arena};
    for (size_t i = 0; i < COUNT_OF(keywords); i++)
        name_table_put(arena, &words.table, keywords[i].text, strlen(keywords[i].text),
                       &keywords[i]);
    return words;
}

const JavaWord *java_word(JavaWords *words, const char *text, size_t length)
{
    JavaWord *word = name_table_get(&words->table, text, length);
    if (!word) {
        word = NEW(words->arena, JavaWord);
        *word = (JavaWord){arena_string(words->arena, text, length), JT_NAME};
        name_table_put(words->arena, &words->table, text, length, word);
    }
    return word;
}

const char *java_intern(JavaWords *words, const char *text)
{
    return java_word(words, text, strlen(text))->text;
}

const char *java_token_spelling(JavaTokenKind kind)
{
    return spellings[kind];
}

JavaTokenKind java_punctuation(const char *text, size_t *length)
{
    for (size_t i = 0; i < COUNT_OF(punctuation); i++) {
        const char *spelling = punctuation[i].text;
        size_t same = 0;
        while (spelling[same] && spelling[same] == text[same])
            same++;
        if (!spelling[same]) {
            *length = same;
            return punctuation[i].kind;
        }
    }
    return JT_END;
}
