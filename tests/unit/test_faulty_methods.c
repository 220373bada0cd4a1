/* In a normal run the search for a failing heap comes first, and would hide a graph that lets a
 * faulty method through. Here the provers get the graphs of the faulty cases directly. */
#include "verify/conditions.h"
#include "verify/schedule/selection.h"

#include <glob.h>
#include <setjmp.h>
#include <stdio.h>
#include <string.h>

#include <cmocka.h>

static bool is_expected_to_fail(Arena *arena, const char *text, const Method *method)
{
    const char *names[] = {method->name, method->signature};
    const char *verdicts[] = {"violated", "unproved"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        for (size_t j = 0; j < COUNT_OF(verdicts); j++)
            if (strstr(text, arena_format(arena, "// expect %s %s", names[i], verdicts[j])))
                return true;
    return false;
}

/* Without inference, what is known at the loops has to be true on its own. */
static bool is_proved(Work *work, const Graph *graph)
{
    if (!graph || graph->unsupported)
        return false;
    Provers *provers = provers_open(work, true);
    Proof proof = prove_method(work, provers, graph, (Attempt){.effort = EFFORT_QUICK});
    provers_close(provers);
    return proof.is_complete;
}

typedef struct {
    size_t faulty;
    size_t faulty_proved;
    size_t others_proved;
} Tally;

static void try_file(const char *path, Tally *tally)
{
    Session *session = session_new();
    session_add_path(session, path);
    assert_true(session_load(session));
    const char *text = session->sources.items[0]->text;
    Options options = {.integers = strstr(text, "// flags --check-overflow")  ? INTEGERS_CHECKED
                                   : strstr(text, "// flags --integers wrap") ? INTEGERS_WRAP
                                                                              : INTEGERS_UNSAID,
                       .check_hidden = strstr(text, "// flags -hidden")};
    Work work = {session->logic, session->arena, &options, .deadline = clock_now() + 600};
    /* The methods of a file share one solver context while these provers are open. */
    Provers *kept = provers_open(&work, true);
    MethodList methods = select_methods(session, &(Selection){0});
    bool has_control = false;
    for (size_t i = 0; i < methods.count; i++) {
        bool is_faulty = is_expected_to_fail(session->arena, text, methods.items[i]);
        if (!is_faulty && has_control)
            continue;
        const Graph *graph = graph_build(&work, session->specifications, methods.items[i]);
        bool has_proof = is_proved(&work, graph);
        if (!has_proof && !graph->unsupported)
            has_proof = is_proved(&work, graph_client_view(&work, session->specifications, graph));
        if (is_faulty && has_proof)
            print_error("%s: %s is proved\n", path, methods.items[i]->signature);
        tally->faulty += is_faulty;
        tally->faulty_proved += is_faulty && has_proof;
        tally->others_proved += !is_faulty && has_proof;
        has_control |= !is_faulty && has_proof;
    }
    provers_close(kept);
    session_free(session);
}

static void try_files(const char *pattern)
{
    glob_t found;
    assert_int_equal(glob(pattern, 0, NULL, &found), 0);
    Tally tally = {0};
    for (size_t i = 0; i < found.gl_pathc; i++)
        try_file(found.gl_pathv[i], &tally);
    assert_int_equal(tally.faulty_proved, 0);
    assert_true(tally.faulty >= found.gl_pathc);
    assert_true(2 * tally.others_proved >= found.gl_pathc);
    globfree(&found);
}

static void no_fault_of_java_is_proved(void **state)
{
    (void)state;
    try_files("tests/cases/java/*.java");
}

static void no_fault_between_classes_is_proved(void **state)
{
    (void)state;
    try_files("tests/cases/modular/*.java");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_fault_of_java_is_proved),
        cmocka_unit_test(no_fault_between_classes_is_proved),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
