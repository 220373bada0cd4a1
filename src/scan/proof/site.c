#include "scan/proof/site.h"

#include "ir/effects/dispatch.h"
#include "ir/effects/escape.h"
#include "ir/effects/summary.h"
#include "ir/formula.h"
#include "scan/container.h"

Term site_number(const Site *site, Value value)
{
    return term_number(site->logic, value);
}

Term site_less(const Site *site, Term left, Term right)
{
    return term_binary(site->logic, TERM_LESS, left, right);
}

Term site_at_most(const Site *site, Term left, Term right)
{
    return term_binary(site->logic, TERM_LESS_EQUAL, left, right);
}

Term site_plus(const Site *site, Term left, Term right)
{
    return term_binary(site->logic, TERM_ADD, left, right);
}

Term site_length(const Site *site, Term array)
{
    return term_apply(site->logic, site->lexis->program->length->term, array);
}

static bool value_in(const Site *site, const Example *example, Term term, Value *value)
{
    Bindings bindings = {0};
    if (site->form.is_instance)
        bindings = (Bindings){&site->form.class->self, &example->self, 1};
    return structure_value(example->state, term, bindings, value);
}

/* The latest examples are the most varied, and refute a false formula soonest. */
bool site_holds(const Site *site, Term formula)
{
    for (size_t i = site->examples.count; i-- > 0;) {
        Value holds = false;
        if (!value_in(site, &site->examples.items[i], formula, &holds) || !holds)
            return false;
    }
    return site->examples.count > 0;
}

bool site_meets(const Site *site, Term formula)
{
    for (size_t i = site->examples.count; i-- > 0;) {
        Value holds = false;
        if (value_in(site, &site->examples.items[i], formula, &holds) && holds)
            return true;
    }
    return false;
}

void site_range(const Site *site, Term term, Value *least, Value *most)
{
    *least = INT64_MAX;
    *most = INT64_MIN;
    for (size_t i = 0; i < site->examples.count; i++) {
        Value value = 0;
        value_in(site, &site->examples.items[i], term, &value);
        *least = value < *least ? value : *least;
        *most = value > *most ? value : *most;
    }
}

bool site_is_parameter(const Site *site, Term term)
{
    VariableList parameters = site->form.method->parameters;
    for (size_t i = 0; i < parameters.count; i++)
        if (parameters.items[i]->symbol->term == term)
            return true;
    return false;
}

bool site_is_news(const Site *site, Term formula)
{
    Method *method = site->form.method;
    if (site->form.kind != CANDIDATE_ENSURES ||
        (method->result && term_mentions(formula, method->result->symbol)))
        return true;
    WriteList writes = method_effects(site->lexis->specifications, method)->writes;
    for (size_t i = 0; i < writes.count; i++)
        if ((writes.items[i]->anywhere || writes.items[i]->places.count) &&
            term_mentions(formula, writes.items[i]->symbol))
            return true;
    return false;
}

Term site_on_entry(const Site *site, Term term)
{
    return formula_on_entry(site->lexis->specifications, site->form.method, term);
}

bool site_offer(Site *site, Term formula)
{
    if (!site_holds(site, formula))
        return false;
    Candidate candidate = site->form;
    candidate.clause.formula = formula;
    if (formula->kind != TERM_TRUE)
        PUSH(site->lexis->arena, &site->offered,
             candidate_offer(site->lexis->candidates, candidate));
    return true;
}

bool field_is_usable(const Lexis *lexis, const Field *field)
{
    if (!field->symbol || field->symbol->definition || field->owner->is_library ||
        table_get(&lexis->open_fields, field))
        return false;
    for (size_t i = 0; i < lexis->slice->fields.count; i++)
        if (lexis->slice->fields.items[i] == field)
            return true;
    return false;
}

bool site_keeps(const Site *site, SiteWord container)
{
    return site->form.method || field_keeps_to_nest(site->lexis->specifications, container.field);
}

static void add_word(Site *site, SiteWord word)
{
    Arena *arena = site->lexis->arena;
    TypeKind kind = word.term->type->kind;
    if (word.type->kind == JAVA_FLOATING || kind > TYPE_OBJECT)
        return;
    PUSH(arena,
         kind == TYPE_BOOL  ? &site->truths
         : kind == TYPE_INT ? &site->integers
                            : &site->references,
         word);
    Term length = container_length(site->lexis->program, word.term, word.type);
    bool is_collection = java_is_collection(site->lexis->program, word.type);
    if (length && (!is_collection || site_keeps(site, word)))
        PUSH(arena, &site->integers,
             (SiteWord){length, NULL, word.field, word.is_news, word.is_remote});
}

static bool is_written(const Site *site, const Field *field)
{
    return effects_write(method_effects(site->lexis->specifications, site->form.method),
                         field->symbol);
}

/* `object` is NULL for the statics. At an exit, a field is news only if the helper writes it. */
static void add_fields(Site *site, const Class *class, Term object, SiteWord manner)
{
    for (; class; class = object ? class->super : NULL)
        for (size_t i = 0; i < class->fields.count; i++) {
            const Field *field = class->fields.items[i];
            if (field->is_static != !object || !field_is_usable(site->lexis, field))
                continue;
            SiteWord word = manner;
            word.term =
                object ? term_apply(site->logic, field->symbol->term, object) : field->symbol->term;
            word.type = field->type;
            word.field = field;
            if (site->form.method && manner.is_remote)
                word.is_news &=
                    field->type->class == class && site->form.kind == CANDIDATE_REQUIRES;
            else if (site->form.kind == CANDIDATE_ENSURES)
                word.is_news |= is_written(site, field);
            add_word(site, word);
        }
}

static bool is_recursive(const Class *class)
{
    for (size_t i = 0; i < class->fields.count; i++)
        if (!class->fields.items[i]->is_static && class->fields.items[i]->type->class == class)
            return true;
    return false;
}

/* An iterator speaks of its container, and a wrapper of what it wraps. */
static void add_parts(Site *site)
{
    for (size_t i = site->references.count; i-- > 0;) {
        SiteWord word = site->references.items[i];
        if (word.field && word.field->is_final && word.type->kind == JAVA_CLASS &&
            !is_recursive(word.type->class) && !word.type->class->is_enum)
            add_fields(site, word.type->class, word.term, (SiteWord){.is_remote = true});
    }
}

static Site *site_new(const Lexis *lexis, Candidate form, Term self)
{
    Site *site = NEW(lexis->arena, Site);
    *site = (Site){lexis, lexis->logic, form, .self = self};
    return site;
}

static void add_instances(Site *site, Structure *state)
{
    const Lexis *lexis = site->lexis;
    for (Value object = 1; object < (Value)state->objects; object++)
        if (state_field(state, lexis->program->alloc, object) &&
            state_field(state, site->form.class->symbol, object))
            PUSH(lexis->arena, &site->examples, (Example){state, object});
}

Site *class_site(const Lexis *lexis, Class *class, bool is_instance)
{
    Site *site =
        site_new(lexis, (Candidate){CANDIDATE_INVARIANT, class, .is_instance = is_instance},
                 is_instance ? class->self->term : NULL);
    StateList states = examples_at(lexis->examples, NULL, MOMENT_RETURN);
    for (size_t i = 0; i < states.count; i++)
        if (is_instance)
            add_instances(site, states.items[i]);
        else
            PUSH(lexis->arena, &site->examples, (Example){states.items[i], 0});
    add_fields(site, class, site->self, (SiteWord){.is_news = true});
    add_parts(site);
    return site;
}

static void add_variable(Site *site, const Variable *variable, bool is_news)
{
    if (!variable || !variable->symbol)
        return;
    add_word(site, (SiteWord){variable->symbol->term, variable->type, .is_news = is_news});
    if (variable->type->kind == JAVA_CLASS && !variable->type->class->is_library)
        add_fields(site, variable->type->class, variable->symbol->term,
                   (SiteWord){.is_news = is_news, .is_remote = true});
}

/* What the helper writes is also compared with what it was. */
static void add_old_words(Site *site, SiteWordList *words)
{
    for (size_t i = words->count; i-- > 0;) {
        SiteWord word = words->items[i];
        const Method *method = site->form.method;
        if (!word.field || !word.is_news || word.is_remote || !is_written(site, word.field) ||
            (method->result && term_mentions(word.term, method->result->symbol)))
            continue;
        word.term = site_on_entry(site, word.term);
        word.is_news = false;
        word.is_remote = true;
        PUSH(site->lexis->arena, words, word);
    }
}

Site *helper_site(const Lexis *lexis, Method *method, CandidateKind kind)
{
    bool is_exit = kind == CANDIDATE_ENSURES;
    Site *site = site_new(lexis, (Candidate){kind, .method = method},
                          method->self ? method->self->symbol->term : NULL);
    StateList states = examples_at(lexis->examples, method, is_exit ? MOMENT_RETURN : MOMENT_ENTRY);
    for (size_t i = 0; i < states.count; i++)
        PUSH(lexis->arena, &site->examples, (Example){states.items[i], 0});
    if (is_exit)
        add_variable(site, method->result, true);
    for (size_t i = 0; i < method->parameters.count; i++)
        add_variable(site, method->parameters.items[i], !is_exit);
    /* What clients can call has to make do with the class invariant. */
    SiteWord manner = {.is_news = !is_exit && method_is_internal(method)};
    if (site->self && (is_exit || method->kind != METHOD_CONSTRUCTOR))
        add_fields(site, method->owner, site->self, manner);
    add_fields(site, method->owner, NULL, manner);
    add_parts(site);
    if (is_exit) {
        add_old_words(site, &site->integers);
        add_old_words(site, &site->references);
    }
    return site;
}
