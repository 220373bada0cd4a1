#include "front/jml/built_in.h"

#include "front/jml/nullness.h"

#include <string.h>

static Meaning fresh(const Reading *reading, const Expression *call, const Term *arguments)
{
    (void)call;
    Logic *logic = reading->jml->logic;
    Term before = symbol_old(logic, reading->jml->program->alloc)->term;
    return meaning_of_term(logic,
                           term_and(logic, term_differ(logic, arguments[0], term_null(logic)),
                                    term_not(logic, term_member(logic, arguments[0], before))));
}

static Meaning not_modified(const Reading *reading, const Expression *call, const Term *arguments)
{
    Logic *logic = reading->jml->logic;
    if (call->operands.items[0]->type->is_locset)
        return meaningless("\\not_modified of a set of locations");
    return meaning_of_term(logic,
                           term_equal(logic, arguments[0], reading_old(reading, arguments[0])));
}

static Meaning non_null_elements(const Reading *reading, const Expression *call,
                                 const Term *arguments)
{
    Logic *logic = reading->jml->logic;
    const JavaType *type = call->operands.items[0]->type;
    if (type->kind != JAVA_ARRAY)
        return meaningless("\\nonnullelements of what is no array");
    return meaning_of_term(logic,
                           term_and(logic, term_differ(logic, arguments[0], term_null(logic)),
                                    elements_are_not_null(reading->jml, arguments[0], type)));
}

/* Invariants hold of all objects at once, so within one, those of another object add nothing. */
Meaning invariant_for(const Reading *reading, const Expression *call, const Term *arguments)
{
    Logic *logic = reading->jml->logic;
    if (reading->place == READING_CALLEE || !reading->method)
        return reading->place == READING_INVARIANT
                   ? meaning_of_term(logic, term_true(logic))
                   : meaningless("\\invariant_for outside a contract or an invariant");
    const Class *type = call->operands.items[0]->type->class;
    ClassList classes = reading->jml->program->classes;
    Meaning meaning = meaning_of_term(logic, term_true(logic));
    meaning.safe = term_differ(logic, arguments[0], term_null(logic));
    /* A contract that an invariant calls for is read before the invariants are all there. */
    meaning.is_promised = !reading->jml->has_invariants;
    for (size_t i = 0; type && i < classes.count; i++) {
        const Class *class = classes.items[i];
        Term applies = class_is_subtype(type, class)
                           ? term_true(logic)
                           : term_member(logic, arguments[0], class->symbol->term);
        bool is_related = class_is_subtype(type, class) || class_is_subtype(class, type) ||
                          type->is_interface || class->is_interface;
        meaning.is_promised |= is_related && rests_on_promise(reading->jml, class);
        for (size_t j = 0; is_related && j < class->invariants.count; j++) {
            const Invariant *invariant = &class->invariants.items[j];
            Term own =
                term_substitute_one(logic, invariant->clause.formula, class->self, arguments[0]);
            if (invariant->is_instance)
                meaning.value = term_and(logic, meaning.value, term_implies(logic, applies, own));
        }
    }
    return given_invariants(reading, meaning);
}

static const struct Row {
    BuiltIn built_in;
    Meaning (*meaning)(const Reading *reading, const Expression *call, const Term *arguments);
} rows[] = {
    {{"\\fresh", "o", true}, fresh},
    {{"\\not_modified", "?", true}, not_modified},
    {{"\\nonnullelements", "o", false}, non_null_elements},
    {{"\\invariant_for", "o", false}, invariant_for},
};

const BuiltIn *jml_built_in(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        if (strcmp(rows[i].built_in.name, name) == 0)
            return &rows[i].built_in;
    return NULL;
}

Meaning built_in_meaning(const Reading *reading, const Expression *call, const Term *arguments)
{
    const struct Row *row = (const struct Row *)jml_built_in(call->specified->name);
    return row->meaning(reading, call, arguments);
}

static bool is_among(const char *words, const char *word)
{
    size_t length = strlen(word);
    for (const char *at = words; (at = strstr(at, word)); at++)
        if (!at[length] || at[length] == ' ')
            return true;
    return false;
}

bool jml_word_is_read(const char *word)
{
    return jml_built_in(word) || sequence_word(word) || locset_word(word) ||
           is_among("\\result \\old \\pre \\count \\forall \\exists \\sum \\product \\num_of \\max "
                    "\\min \\bsum \\bprod \\let \\bigint \\typeof \\type \\reach \\reaches \\inv "
                    "\\nothing \\seq \\seq_def "
                    "\\strictly_nothing \\everything \\not_specified \\java_math \\safe_math "
                    "\\bigint_math",
                    word);
}

bool jml_word_is_foreign(const char *word)
{
    static const char *const families[] = {"\\dl_",   "\\seq",  "\\set",  "\\map",
                                           "\\only_", "\\all_", "\\array"};
    if (jml_word_is_read(word))
        return false;
    for (size_t i = 0; i < COUNT_OF(families); i++)
        if (strncmp(word, families[i], strlen(families[i])) == 0)
            return true;
    return is_among(
        "\\informal \\real \\TYPE \\string \\transient \\range \\datagroup \\free "
        "\\choose "
        "\\elemtype \\erasure \\typearg \\is_initialized \\lockset \\not_assigned \\duration "
        "\\space \\working_space \\nowarn_op \\warn_op \\same \\exception \\values \\past \\before "
        "\\infinite_union "
        "\\reachLocs \\static_invariant_for \\invariant_free_for \\inv_free \\key \\bounded_sum "
        "\\concat \\contains \\indexOf \\domain_implies_created \\in_domain \\is_finite \\backup "
        "\\storeref \\permission \\measured_by \\distinct \\isarray \\from_string \\store \\then",
        word);
}
