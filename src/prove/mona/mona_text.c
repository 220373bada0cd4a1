#include "prove/mona/mona_text.h"

#include "base/fatal.h"
#include "base/text.h"
#include "logic/substitute.h"
#include "prove/naming.h"

#include <string.h>

typedef struct {
    Backbone backbone;
    Naming naming;
    Text text;
    const char *null;
    size_t temporaries;
    NameTable reaches; /* the predicates that are defined */
    Table objects;     /* the variables that are said to be objects */
} Writer;

static void write_formula(Writer *writer, Term formula);
static void write_value(Writer *writer, Term object, const char *variable);

static size_t field_number(const Writer *writer, Term field)
{
    size_t number = 0;
    while (writer->backbone.items[number] != field)
        number++;
    return number;
}

/* With more than two fields, the children of p are p.0, p.1.0, p.1.1.0 and so on. */
static const char *child_of(const Writer *writer, const char *position, size_t field)
{
    Text child = {.arena = writer->text.arena};
    text_add(&child, position);
    if (writer->backbone.count <= 2) {
        text_format(&child, writer->backbone.count == 1 ? " + 1" : ".%zu", field);
        return text_string(&child);
    }
    for (size_t i = 0; i < field; i++)
        text_add(&child, ".1");
    text_add(&child, ".0");
    return text_string(&child);
}

static void write_heap(Writer *writer)
{
    Text *text = &writer->text;
    text_format(text, "%s;\nvar2 Heap;\n", writer->backbone.count <= 1 ? "ws1s" : "ws2s");
    text_format(text, "pred object(var1 p) = p = %s | p in Heap;\n", writer->null);
    for (size_t i = 0; i < writer->backbone.count; i++) {
        const char *child = child_of(writer, "p", i);
        text_format(text, "pred has%zu(var1 p) = p in Heap & %s in Heap;\n", i, child);
        text_format(text, "pred edge%zu(var1 p, var1 q) = has%zu(p) & q = %s", i, i, child);
        text_format(text, " | ~has%zu(p) & q = %s;\n", i, writer->null);
    }
}

static const char *order_of(Type type)
{
    if (type->kind == TYPE_BOOL)
        return "0";
    return type->kind == TYPE_OBJECT ? "1" : "2";
}

static const char *temporary(Writer *writer)
{
    return arena_format(writer->text.arena, "t%zu", writer->temporaries++);
}

static const char *position_of(Writer *writer, Term leaf)
{
    return leaf->kind == TERM_NULL ? writer->null : name_of(&writer->naming, leaf);
}

/* A position for each object, in a scope that `end_scope` ends. */
static void begin_scope(Writer *writer, const Term *objects, size_t count, const char **positions)
{
    text_add(&writer->text, "(");
    for (size_t i = 0; i < count; i++) {
        if (objects[i]->count == 0) {
            positions[i] = position_of(writer, objects[i]);
            continue;
        }
        positions[i] = temporary(writer);
        text_format(&writer->text, "ex1 %s: ", positions[i]);
        write_value(writer, objects[i], positions[i]);
        text_add(&writer->text, " & ");
    }
}

static void end_scope(Writer *writer)
{
    text_add(&writer->text, ")");
}

/* The name of a shared term with its loose variables, and with `value` if that is not NULL. */
static void write_call(Writer *writer, Term term, const char *value, bool is_declaration)
{
    text_format(&writer->text, "%s(", name_of(&writer->naming, term));
    for (size_t i = 0; i < term->loose_count; i++) {
        Term variable = term->loose[i]->term;
        text_add(&writer->text, i ? ", " : "");
        if (is_declaration)
            text_format(&writer->text, "var%s ", order_of(variable->type));
        text_add(&writer->text, name_of(&writer->naming, variable));
    }
    if (value)
        text_format(&writer->text, "%s%s%s", term->loose_count ? ", " : "",
                    is_declaration ? "var1 " : "", value);
    text_add(&writer->text, ")");
}

static void write_branch(Writer *writer, Term branch, const char *variable)
{
    if (variable)
        write_value(writer, branch, variable);
    else
        write_formula(writer, branch);
}

static void write_choice(Writer *writer, Term choice, const char *variable)
{
    for (size_t i = 1; i <= 2; i++) {
        text_add(&writer->text, i == 1 ? "(" : " | ~");
        write_formula(writer, choice->operands[0]);
        text_add(&writer->text, " & ");
        write_branch(writer, choice->operands[i], variable);
    }
    text_add(&writer->text, ")");
}

static void spell_value(Writer *writer, Term object, const char *variable)
{
    if (object->kind == TERM_IF) {
        write_choice(writer, object, variable);
        return;
    }
    if (object->count == 0) {
        text_format(&writer->text, "%s = %s", position_of(writer, object), variable);
        return;
    }
    const char *position = NULL;
    begin_scope(writer, &object->operands[1], 1, &position);
    text_format(&writer->text, "edge%zu(%s, %s)", field_number(writer, object->operands[0]),
                position, variable);
    end_scope(writer);
}

/* The formula that says `object` is at the position `variable`. */
static void write_value(Writer *writer, Term object, const char *variable)
{
    if (naming_is_shared(&writer->naming, object))
        write_call(writer, object, variable, false);
    else
        spell_value(writer, object, variable);
}

/* Every object above the target, from the source on, has an edge of the fields towards it. */
static void define_reach(Writer *writer, Term reach, const char *name)
{
    text_format(&writer->text, "pred %s(var1 p, var1 q) = q = %s | p in Heap & p <= q &\n", name,
                writer->null);
    text_add(&writer->text, "  (all1 r: r in Heap & p <= r & r < q => ");
    for (size_t i = 2; i < reach->count; i++) {
        const char *child = child_of(writer, "r", field_number(writer, reach->operands[i]));
        text_format(&writer->text, "%s%s in Heap & %s <= q", i > 2 ? " | " : "", child, child);
    }
    text_add(&writer->text, ");\n");
}

static const char *reach_name(const Writer *writer, Term reach)
{
    Text name = {.arena = writer->text.arena};
    text_add(&name, "reach");
    for (size_t i = 2; i < reach->count; i++)
        text_format(&name, "%zu%s", field_number(writer, reach->operands[i]),
                    i + 1 < reach->count ? "or" : "");
    return text_string(&name);
}

static void write_reach(Writer *writer, Term reach)
{
    const char *ends[2];
    begin_scope(writer, reach->operands, 2, ends);
    text_format(&writer->text, "%s(%s, %s)", reach_name(writer, reach), ends[0], ends[1]);
    end_scope(writer);
}

static void write_membership(Writer *writer, Term element, Term set)
{
    const char *position = NULL;
    begin_scope(writer, &element, 1, &position);
    text_format(&writer->text, "%s in %s", position, name_of(&writer->naming, set));
    end_scope(writer);
}

static void write_equation(Writer *writer, Term left, Term right)
{
    const char *position = NULL;
    bool is_swapped = right->count > 0;
    begin_scope(writer, is_swapped ? &left : &right, 1, &position);
    write_value(writer, is_swapped ? right : left, position);
    end_scope(writer);
}

static void write_quantifier(Writer *writer, Term formula)
{
    Term variable = formula->symbol->term;
    const char *name = name_of(&writer->naming, variable);
    bool is_universal = formula->kind == TERM_FORALL;
    text_format(&writer->text, "(%s%s %s: ", is_universal ? "all" : "ex", order_of(variable->type),
                name);
    if (variable->type->kind == TYPE_OBJECT)
        text_format(&writer->text, "object(%s) %s ", name, is_universal ? "=>" : "&");
    write_formula(writer, formula->operands[0]);
    text_add(&writer->text, ")");
}

static void write_joined(Writer *writer, Term formula, const char *connective)
{
    for (size_t i = 0; i < formula->count; i++) {
        text_add(&writer->text, i ? connective : "(");
        write_formula(writer, formula->operands[i]);
    }
    text_add(&writer->text, ")");
}

static void spell_formula(Writer *writer, Term formula)
{
    switch (formula->kind) {
    case TERM_TRUE:
    case TERM_FALSE:
        text_add(&writer->text, formula->kind == TERM_TRUE ? "true" : "false");
        break;
    case TERM_SYMBOL:
        text_add(&writer->text, name_of(&writer->naming, formula));
        break;
    case TERM_NOT:
        text_add(&writer->text, "~");
        write_formula(writer, formula->operands[0]);
        break;
    case TERM_AND:
    case TERM_OR:
        write_joined(writer, formula, formula->kind == TERM_AND ? " & " : " | ");
        break;
    case TERM_IMPLIES:
        write_joined(writer, formula, " => ");
        break;
    case TERM_EQUAL:
        if (formula->operands[0]->type->kind == TYPE_BOOL)
            write_joined(writer, formula, " <=> ");
        else
            write_equation(writer, formula->operands[0], formula->operands[1]);
        break;
    case TERM_IF:
        write_choice(writer, formula, NULL);
        break;
    case TERM_FORALL:
    case TERM_EXISTS:
        write_quantifier(writer, formula);
        break;
    case TERM_APPLY:
        write_membership(writer, formula->operands[1], formula->operands[0]);
        break;
    case TERM_MEMBER:
        write_membership(writer, formula->operands[0], formula->operands[1]);
        break;
    default:
        REQUIRE(formula->kind == TERM_REACH);
        write_reach(writer, formula);
    }
}

static void write_formula(Writer *writer, Term formula)
{
    if (naming_is_shared(&writer->naming, formula))
        write_call(writer, formula, NULL, false);
    else
        spell_formula(writer, formula);
}

static bool is_free_variable(const Writer *writer, Term term)
{
    return term->kind == TERM_SYMBOL && term->symbol->kind != SYMBOL_BOUND &&
           !term_listed(writer->backbone, term);
}

static void declare(Writer *writer, Term term)
{
    const char *reach = term->kind == TERM_REACH ? reach_name(writer, term) : NULL;
    if (reach && !name_table_get(&writer->reaches, reach, strlen(reach))) {
        name_table_put(writer->text.arena, &writer->reaches, reach, strlen(reach), reach);
        define_reach(writer, term, reach);
    }
    if (is_free_variable(writer, term)) {
        text_format(&writer->text, "var%s %s;\n", order_of(term->type),
                    name_of(&writer->naming, term));
    } else if (naming_is_shared(&writer->naming, term)) {
        bool is_object = term->type->kind == TYPE_OBJECT;
        text_add(&writer->text, "pred ");
        write_call(writer, term, is_object ? "value" : NULL, true);
        text_add(&writer->text, " = ");
        if (is_object)
            spell_value(writer, term, "value");
        else
            spell_formula(writer, term);
        text_add(&writer->text, ";\n");
    }
}

/* A variable comes into the product no sooner than a fact needs it. */
static void write_fact(Writer *writer, Term fact)
{
    SymbolList symbols = {0};
    term_symbols(writer->text.arena, fact, &symbols);
    for (size_t i = 0; i < symbols.count; i++) {
        Term variable = symbols.items[i]->term;
        if (variable->type->kind != TYPE_OBJECT || table_get(&writer->objects, variable))
            continue;
        table_put(writer->text.arena, &writer->objects, variable, variable);
        text_format(&writer->text, "\n& object(%s)", name_of(&writer->naming, variable));
    }
    text_add(&writer->text, "\n& ");
    write_formula(writer, fact);
}

const char *mona_text(Arena *arena, Backbone backbone, TermList facts)
{
    Writer writer = {backbone,
                     naming_new(arena, facts),
                     {.arena = arena},
                     .null = backbone.count <= 1 ? "0" : "root"};
    TermList subterms = writer.naming.subterms;
    write_heap(&writer);
    for (size_t i = 0; i < subterms.count; i++)
        declare(&writer, subterms.items[i]);
    text_format(&writer.text, "~(%s notin Heap", writer.null);
    if (backbone.count > 2)
        text_add(&writer.text, "\n& (all1 p: p.1 notin Heap)");
    for (size_t i = 0; i < facts.count; i++)
        write_fact(&writer, facts.items[i]);
    text_add(&writer.text, ");\n");
    return text_string(&writer.text);
}
