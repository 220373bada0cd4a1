#include "base/diagnostics.h"
#include "base/digest.h"
#include "base/table.h"
#include "base/text.h"

#include <setjmp.h>
#include <stdalign.h>
#include <string.h>

#include <cmocka.h>
#include <unistd.h>

static int make_arena(void **state)
{
    *state = arena_new();
    return 0;
}

static int free_arena(void **state)
{
    arena_free(*state);
    return 0;
}

static void allocations_are_zeroed_aligned_and_apart(void **state)
{
    for (size_t size = 0; size < 600000; size = size * 5 / 4 + 1) {
        char *bytes = arena_allocate(*state, size);
        assert_int_equal((uintptr_t)bytes % alignof(max_align_t), 0);
        size_t set = 0;
        for (size_t i = 0; i < size; i++)
            set += bytes[i] != 0;
        assert_int_equal(set, 0);
        memset(bytes, 1, size);
    }
    assert_ptr_not_equal(arena_allocate(*state, 0), arena_allocate(*state, 0));
}

static void tables_keep_every_key(void **state)
{
    enum { COUNT = 3000 };
    static const char places[COUNT];
    Table table = {0};
    NameTable names = {0};
    assert_null(table_get(&table, places));
    for (size_t i = 0; i < COUNT; i++) {
        table_put(*state, &table, &places[i], places);
        table_put(*state, &table, &places[i], &places[COUNT - 1 - i]);
        name_table_put(*state, &names, places, i, &places[i]);
    }
    assert_int_equal(table.count, COUNT);
    for (size_t i = 0; i < COUNT; i++) {
        assert_ptr_equal(table_get(&table, &places[i]), &places[COUNT - 1 - i]);
        assert_ptr_equal(name_table_get(&names, places, i), &places[i]);
    }
    assert_null(name_table_get(&names, "x", 1));
}

static void text_grows_and_becomes_valid(void **state)
{
    Text text = {.arena = *state};
    assert_string_equal(text_string(&text), "");
    text_format(&text, "%1000d", 7);
    assert_int_equal(strlen(text_string(&text)), 1000);
    text.length = 0;
    const char mixed[] = "\xe9 \xc3\xa9 \xc0\xaf \xf0\x9f\x8c\xb1 \xe2\x88";
    text_add_unicode(&text, mixed, strlen(mixed));
    assert_string_equal(text_string(&text), "\xc3\xa9 \xc3\xa9 \xc3\x80\xc2\xaf \xf0\x9f\x8c\xb1 "
                                            "\xc3\xa2\xc2\x88");
}

static void positions_count_lines_and_code_points(void **state)
{
    const char text[] = "\xef\xbb\xbfx\r\n\xc3\xa9\ty\rz \n w";
    const Source *source = source_new(*state, "A.java", text, strlen(text));
    static const struct {
        char letter;
        Position position;
    } expected[] = {{'x', {1, 1}}, {'y', {2, 3}}, {'z', {3, 1}}, {'w', {4, 2}}};
    for (size_t i = 0; i < COUNT_OF(expected); i++) {
        uint32_t at = (uint32_t)(strchr(text, expected[i].letter) - text);
        Position position = span_position((Span){source, at, at + 1});
        assert_memory_equal(&position, &expected[i].position, sizeof position);
    }
    assert_string_equal(span_text(*state, (Span){source, 4, source->length}), "\xc3\xa9 y z w");
    assert_string_equal(span_text(*state, source_line(source, 1)), "x");
}

static void utf16_is_read_and_written_back(void **state)
{
    static const char saved[][10] = {"\xff\xfeg\0\xe9\0\x3c\xd8\x31\xdf",
                                     "\xfe\xff\0g\0\xe9\xd8\x3c\xdf\x31"};
    for (size_t i = 0; i < COUNT_OF(saved); i++) {
        int ends[2];
        assert_int_equal(pipe(ends), 0);
        assert_int_equal(write(ends[1], saved[i], sizeof saved[i]), sizeof saved[i]);
        close(ends[1]);
        const char *problem = NULL;
        const char *path = arena_format(*state, "/dev/fd/%d", ends[0]);
        const Source *source = source_read(*state, path, NULL, &problem);
        close(ends[0]);
        assert_string_equal(source->text, "\xef\xbb\xbfg\xc3\xa9\xf0\x9f\x8c\xb1");
        size_t length = source->length;
        const char *bytes = source_encode(*state, source, source->text, &length);
        assert_int_equal(length, sizeof saved[i]);
        assert_memory_equal(bytes, saved[i], length);
    }
}

static void only_near_names_are_suggested(void **state)
{
    (void)state;
    const char *names[] = {"content", "first", "next", "x"};
    StringList candidates = {names, COUNT_OF(names), COUNT_OF(names)};
    assert_string_equal(closest_name("contents", candidates), "content");
    assert_string_equal(closest_name("frist", candidates), "first");
    assert_string_equal(closest_name("NEXT", candidates), "next");
    assert_null(closest_name("last", candidates));
    assert_null(closest_name("y", candidates));
}

static Digest digest_of_two(const char *first, const char *second)
{
    Digester digester = digest_start();
    digest_string(&digester, first);
    digest_string(&digester, second);
    return digest_end(digester);
}

static void digests_keep_items_apart(void **state)
{
    assert_string_equal(digest_in_hex(*state, digest_of("abc", 3)),
                        "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    assert_memory_not_equal(digest_of_two("ab", "c").bytes, digest_of_two("a", "bc").bytes, 32);
    assert_memory_not_equal(digest_of_two(NULL, "").bytes, digest_of_two("", NULL).bytes, 32);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(allocations_are_zeroed_aligned_and_apart),
        cmocka_unit_test(tables_keep_every_key),
        cmocka_unit_test(text_grows_and_becomes_valid),
        cmocka_unit_test(positions_count_lines_and_code_points),
        cmocka_unit_test(utf16_is_read_and_written_back),
        cmocka_unit_test(only_near_names_are_suggested),
        cmocka_unit_test(digests_keep_items_apart),
    };
    return cmocka_run_group_tests(tests, make_arena, free_arena);
}
