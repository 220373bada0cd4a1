#include "concrete/generate/hints.h"

#include "concrete/generate/partial_heap.h"
#include "prove/prove.h"

typedef struct {
    Arena *arena;
    const RunSlice *slice;
    Work *work;
    Provers *provers;
    TermList facts;   /* of the entry state */
    TermList numbers; /* the integer variables */
    const Command *path[LONGEST_HINTED_PATH];
    size_t queries;
    HintLists lists;
} Inquiry;

static void add_number(Inquiry *inquiry, Symbol *symbol, const JavaType *type)
{
    Logic *logic = inquiry->slice->logic;
    if (!symbol || symbol->type->kind != TYPE_INT)
        return;
    PUSH(inquiry->arena, &inquiry->numbers, symbol->term);
    Value limit = type->kind == JAVA_LONG ? INT64_MAX : INT32_MAX;
    PUSH(inquiry->arena, &inquiry->facts,
         term_and(logic,
                  term_binary(logic, TERM_LESS_EQUAL, term_number(logic, -limit - 1), symbol->term),
                  term_binary(logic, TERM_LESS_EQUAL, symbol->term, term_number(logic, limit))));
}

static void add_point(Inquiry *inquiry, HintList *hints, Model *model, Symbol *symbol, Term term,
                      Bindings bindings)
{
    Hint hint = {symbol, .value = model_value(model, term, bindings)};
    for (size_t i = 0; i < hints->count; i++)
        if (hints->items[i].symbol == symbol && hints->items[i].value == hint.value)
            return;
    PUSH(inquiry->arena, hints, hint);
}

/* The values of a field of numbers, or of the slots of arrays of them. */
static void add_function(Inquiry *inquiry, HintList *hints, Model *model, Symbol *symbol)
{
    Logic *logic = inquiry->slice->logic;
    Symbol *variables[] = {symbol_new(logic, SYMBOL_BOUND, "object", type_object(logic)),
                           symbol_new(logic, SYMBOL_BOUND, "index", type_int(logic))};
    bool has_slots = symbol->kind == SYMBOL_ELEMENTS;
    Term term = term_apply(logic, symbol->term, variables[0]->term);
    term = has_slots ? term_apply(logic, term, variables[1]->term) : term;
    ValueList objects = model_domain(model, TYPE_OBJECT);
    ValueList indices = model_domain(model, TYPE_INT);
    for (size_t i = 1; term->type->kind == TYPE_INT && i < objects.count; i++) {
        for (size_t j = 0; j < (has_slots ? indices.count : 1); j++) {
            Value values[] = {objects.items[i], has_slots ? indices.items[j] : 0};
            add_point(inquiry, hints, model, symbol, term, (Bindings){variables, values, 2});
        }
    }
}

static void read_model(Inquiry *inquiry, Model *model, Term failure)
{
    HintList hints = {0};
    for (size_t i = 0; i < inquiry->numbers.count; i++) {
        Term number = inquiry->numbers.items[i];
        add_point(inquiry, &hints, model, number->symbol, number, (Bindings){0});
    }
    SymbolList symbols = {0};
    term_symbols(inquiry->arena, failure, &symbols);
    for (size_t i = 0; i < inquiry->facts.count; i++)
        term_symbols(inquiry->arena, inquiry->facts.items[i], &symbols);
    for (size_t i = 0; i < symbols.count; i++) {
        Symbol *symbol = symbols.items[i];
        bool is_stored = symbol == symbol->origin && !symbol->definition;
        if (is_stored && (symbol->kind == SYMBOL_FIELD || symbol->kind == SYMBOL_ELEMENTS))
            add_function(inquiry, &hints, model, symbol);
    }
    if (hints.count > 0)
        PUSH(inquiry->arena, &inquiry->lists, hints);
}

/* Asks whether `claim`, at the end of the path, can be false. */
static void ask(Inquiry *inquiry, size_t length, Term claim)
{
    if (inquiry->queries == HINT_QUERIES || claim->kind == TERM_TRUE || work_is_late(inquiry->work))
        return;
    inquiry->queries++;
    while (length > 0)
        claim = command_wlp(inquiry->slice->logic, inquiry->path[--length], claim);
    Query query = {.hypotheses = inquiry->facts,
                   .goal = claim,
                   .effort = EFFORT_QUICK,
                   .scope = inquiry,
                   .wants_model = true,
                   .interest = inquiry->numbers};
    Reply reply = prove(inquiry->provers, &query);
    if (!reply.is_valid && reply.model)
        read_model(inquiry, reply.model, claim);
}

static Term all_claims(Inquiry *inquiry, const Location *location)
{
    Logic *logic = inquiry->slice->logic;
    TermList claims = {0};
    for (size_t i = 0; i < location->goals.count; i++)
        PUSH(inquiry->arena, &claims, location->goals.items[i].formula);
    for (size_t i = 0; i < location->checks.count; i++) {
        const Check *check = &location->checks.items[i];
        PUSH(inquiry->arena, &claims,
             term_implies(logic, term_all(logic, check->path), check->claim.formula));
    }
    return term_all(logic, claims);
}

/* Follows every path that has exactly `goal` commands. */
static void follow(Inquiry *inquiry, const Location *location, size_t length, size_t goal)
{
    if (length == goal) {
        ask(inquiry, length, all_claims(inquiry, location));
        return;
    }
    for (size_t i = 0; i < location->outgoing.count && inquiry->queries < HINT_QUERIES; i++) {
        inquiry->path[length] = location->outgoing.items[i];
        follow(inquiry, inquiry->path[length]->target, length + 1, goal);
    }
}

static bool has_numbers(const Inquiry *inquiry)
{
    const RunSlice *slice = inquiry->slice;
    bool found = inquiry->numbers.count > 0 || slice->elements.count > 0;
    for (size_t i = 0; i < slice->fields.count; i++) {
        Type type = slice->fields.items[i]->symbol->type;
        found |= type->kind == TYPE_FUNCTION && type->second->kind == TYPE_INT;
    }
    return found;
}

static Inquiry inquiry_new(Work *work, Arena *arena, const RunSlice *slice)
{
    Inquiry inquiry = {.arena = arena, .slice = slice, .work = work};
    VariableList parameters = slice->method->parameters;
    location_facts(arena, slice->graph->locations.items[0], &inquiry.facts);
    for (size_t i = 0; i < parameters.count; i++)
        add_number(&inquiry, parameters.items[i]->symbol, parameters.items[i]->type);
    for (size_t i = 0; i < slice->fields.count; i++)
        add_number(&inquiry, slice->fields.items[i]->symbol, slice->fields.items[i]->type);
    return inquiry;
}

HintLists hints_from_provers(Work *work, Arena *arena, const RunSlice *slice)
{
    Inquiry inquiry = inquiry_new(work, arena, slice);
    if (!has_numbers(&inquiry))
        return inquiry.lists;
    inquiry.provers = provers_open(work, false);
    for (size_t goal = 0; goal <= LONGEST_HINTED_PATH && provers_give_models(inquiry.provers);
         goal++)
        follow(&inquiry, slice->graph->locations.items[0], 0, goal);
    provers_close(inquiry.provers);
    return inquiry.lists;
}

/* The arrays that the variables and the receiver's fields hold, and the receiver's numbers. */
static void list_own_state(Inquiry *inquiry, TermList *arrays)
{
    const RunSlice *slice = inquiry->slice;
    const Method *method = slice->method;
    for (size_t i = 0; i < method->parameters.count; i++)
        if (method->parameters.items[i]->symbol &&
            method->parameters.items[i]->type->kind == JAVA_ARRAY)
            PUSH(inquiry->arena, arrays, method->parameters.items[i]->symbol->term);
    for (size_t i = 0; i < slice->fields.count; i++) {
        const Field *field = slice->fields.items[i];
        Term value = field->symbol->term;
        if (!field->is_static && (!method->self || !class_is_subtype(method->owner, field->owner)))
            continue;
        value =
            field->is_static ? value : term_apply(slice->logic, value, method->self->symbol->term);
        if (field->type->kind == JAVA_ARRAY)
            PUSH(inquiry->arena, arrays, value);
        else if (value->type->kind == TYPE_INT && !field->is_static)
            PUSH(inquiry->arena, &inquiry->numbers, value);
    }
}

/* Each array is short enough to be generated, and each of its slots is named, so that the
 * quantified facts are instantiated there. */
static void add_short_array(Inquiry *inquiry, Term array)
{
    const RunSlice *slice = inquiry->slice;
    Logic *logic = slice->logic;
    Term length = term_apply(logic, slice->program->length->term, array);
    PUSH(inquiry->arena, &inquiry->numbers, length);
    PUSH(inquiry->arena, &inquiry->facts,
         term_binary(logic, TERM_LESS_EQUAL, length, term_number(logic, SLOT_CELLS)));
    for (size_t i = 0; i < slice->elements.count * SLOT_CELLS; i++) {
        Term slots = term_apply(logic, slice->elements.items[i / SLOT_CELLS]->term, array);
        Term slot = term_apply(logic, slots, term_number(logic, (Value)(i % SLOT_CELLS)));
        if (slot->type->kind == TYPE_INT)
            PUSH(inquiry->arena, &inquiry->numbers, slot);
    }
}

/* That no path of at most `room` commands leads from the location to a state at the loop head in
 * which `there` is false. */
static Term avoids(Logic *logic, const Location *location, const Location *loop, Term there,
                   size_t room)
{
    Term formula = location == loop ? there : term_true(logic);
    for (size_t i = 0; location != loop && room > 0 && i < location->outgoing.count; i++) {
        const Command *command = location->outgoing.items[i];
        if (command->target->index > location->index && command->target->index <= loop->index)
            formula = term_and(
                logic, formula,
                command_wlp(logic, command, avoids(logic, command->target, loop, there, room - 1)));
    }
    return formula;
}

/* Models that are left to themselves are small and alike, and many of their numbers are equal. */
static void add_whims(Inquiry *inquiry, Random *random)
{
    Logic *logic = inquiry->slice->logic;
    TermList numbers = inquiry->numbers;
    for (size_t i = 0; i < numbers.count; i++) {
        Term number = numbers.items[i];
        Term other = numbers.items[random_below(random, numbers.count)];
        Term least = term_number(logic, random_between(random, 1, SLOT_CELLS - 1));
        if (number->count < 3 && random_percent(random, 50))
            PUSH(inquiry->arena, &inquiry->facts,
                 term_binary(logic, TERM_LESS_EQUAL, least, number));
        else if (number->count == 3 && other != number)
            PUSH(inquiry->arena, &inquiry->facts, term_differ(logic, number, other));
    }
}

HintList hints_to_reach(Work *work, Arena *arena, const RunSlice *slice, const Location *loop,
                        Random *random)
{
    Inquiry inquiry = inquiry_new(work, arena, slice);
    TermList arrays = {0};
    list_own_state(&inquiry, &arrays);
    for (size_t i = 0; i < arrays.count; i++)
        add_short_array(&inquiry, arrays.items[i]);
    Term there = term_false(slice->logic);
    if (random) {
        add_whims(&inquiry, random);
        const Command *next = loop->outgoing.count
                                  ? loop->outgoing.items[random_below(random, loop->outgoing.count)]
                                  : NULL;
        there = next ? command_wlp(slice->logic, next, there) : there;
    }
    Query query = {.hypotheses = inquiry.facts,
                   .goal = avoids(slice->logic, slice->graph->locations.items[0], loop, there,
                                  LONGEST_HINTED_PATH),
                   .effort = EFFORT_NORMAL,
                   .wants_model = true,
                   .interest = inquiry.numbers};
    HintList hints = {0};
    Provers *provers = provers_open(work, false);
    Model *model = inquiry.numbers.count > 0 && provers_give_models(provers)
                       ? prove(provers, &query).model
                       : NULL;
    for (size_t i = 0; model && i < inquiry.numbers.count; i++) {
        Term number = inquiry.numbers.items[i];
        Term head = number->count > 0 ? number->operands[0] : number;
        PUSH(arena, &hints,
             (Hint){head->symbol, model_value(model, number, (Bindings){0}), true,
                    number->count == 3 ? number->operands[2]->number : -1});
    }
    provers_close(provers);
    return hints;
}
