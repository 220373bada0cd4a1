#include "front/jml/placement.h"

#include "front/jml/jml.h"
#include "front/jml/tokens.h"

#include <string.h>

static size_t first_run(const Placement *placement, uint32_t from)
{
    size_t low = 0;
    for (size_t high = placement->runs.count; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (placement->runs.items[middle].next < from)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

JmlRun *take_run(Placement *placement, uint32_t from, uint32_t to)
{
    for (size_t i = first_run(placement, from);
         i < placement->runs.count && placement->runs.items[i].next <= to; i++) {
        JmlRun *run = &placement->runs.items[i];
        if (!run->is_placed) {
            run->is_placed = true;
            return run;
        }
    }
    return NULL;
}

bool has_runs(const Placement *placement, Span span)
{
    size_t first = first_run(placement, span.start);
    return first < placement->runs.count && placement->runs.items[first].next < span.end;
}

bool item_matters(const Placement *placement, const JmlItem *item)
{
    if (item->kind == JML_UNCHECKED)
        diagnose(placement->jml->program->diagnostics, SEVERITY_WARNING, item->span,
                 "'%s' is neither checked nor relied on", item->keyword);
    return item->kind != JML_UNCHECKED && item->kind != JML_HINT;
}

JmlItem *assignment_item(Arena *arena, const Declaration *variable, Syntax *value)
{
    Span span = variable->name_span;
    Syntax name = {SYNTAX_NAME, .span = span, .name = variable->name, .name_span = span};
    Syntax assignment = {SYNTAX_ASSIGN, JT_ASSIGN, span, .right = value};
    assignment.left = arena_copy(arena, &name, sizeof name);
    JmlItem *item = NEW(arena, JmlItem);
    *item = (JmlItem){JML_SET, "set", .span = span};
    PUSH(arena, &item->expressions, arena_copy(arena, &assignment, sizeof assignment));
    return item;
}

/* The members of one class, while the JML between them is handed out. */
typedef struct {
    Placement *placement;
    Declaration *class;
    DeclarationList members; /* with the initialisers of ghost fields */
    DeclarationList fields;  /* of the last declaration, if that is of fields */
    JmlItemList pending;     /* for the next member */
} Members;

static void refuse(const Placement *placement, const JmlItem *item, const char *where)
{
    jml_error(placement->jml, item->span, "'%s' cannot stand %s", item->keyword, where);
}

/* Before a pair of brackets, a modifier speaks of the array alone; among type arguments, of nothing
 * that Bohne follows. */
static void add_flags(Placement *placement, const JmlItem *item, const Declaration *declaration)
{
    unsigned flags = item->flags;
    const Syntax *type = declaration->type;
    if (type && item->span.start > type->span.start && item->span.start < type->span.end) {
        const Syntax *element = type;
        while (element->kind == SYNTAX_ARRAY_TYPE)
            element = element->type;
        flags &= ~(unsigned)(JML_NULLABLE | JML_NON_NULL);
        if (item->span.start >= element->span.end)
            flags |= (item->flags & JML_NULLABLE ? JML_NULLABLE_ARRAY : 0) |
                     (item->flags & JML_NON_NULL ? JML_NON_NULL_ARRAY : 0);
        else if (element->items.count == 0)
            flags = item->flags;
    }
    jml_notes(placement->jml, declaration)->flags |= flags;
}

static void give_items(Placement *placement, JmlItemList items, const Declaration *declaration)
{
    bool is_method = declaration && (declaration->kind == DECLARATION_METHOD ||
                                     declaration->kind == DECLARATION_CONSTRUCTOR);
    for (size_t i = 0; i < items.count; i++) {
        JmlItem *item = items.items[i];
        bool is_clause =
            item->kind == JML_FOREIGN || (item->kind >= JML_ALSO && item->kind <= JML_DECREASES);
        if (!item_matters(placement, item))
            continue;
        if (item->kind == JML_MODIFIERS && declaration)
            add_flags(placement, item, declaration);
        else if (is_method && is_clause)
            PUSH(placement->arena, &jml_notes(placement->jml, declaration)->items, item);
        else
            refuse(placement, item, is_clause ? "here; it belongs before a method" : "here");
    }
}

static void give_runs(Placement *placement, uint32_t from, uint32_t to, const Declaration *target)
{
    for (const JmlRun *run; (run = take_run(placement, from, to));) {
        give_items(placement, run->items, target);
        from = run->next;
    }
}

/* It runs in its turn among Java's own initialisers. */
static void add_initialiser(Members *members, const JmlItem *item, Declaration *field)
{
    Arena *arena = members->placement->arena;
    bool is_static =
        field->modifiers & MODIFIER_STATIC ||
        (members->class->kind == DECLARATION_INTERFACE && !(item->flags & JML_INSTANCE));
    if (!field->value ||
        (is_static && field->modifiers & MODIFIER_FINAL && field->value->kind == SYNTAX_LITERAL))
        return;
    if (item->flags & JML_MODEL || (!is_static && members->class->kind == DECLARATION_INTERFACE)) {
        jml_error(members->placement->jml, field->value->span,
                  "this field can have no initial value");
        return;
    }
    JmlItemList assignment = {0};
    PUSH(arena, &assignment, assignment_item(arena, field, field->value));
    Declaration *initialiser = NEW(arena, Declaration);
    *initialiser = (Declaration){DECLARATION_INITIALISER, is_static ? MODIFIER_STATIC : 0,
                                 .name_span = field->name_span, .span = field->span,
                                 .value = NEW(arena, Syntax)};
    *initialiser->value = (Syntax){SYNTAX_BLOCK, .span = field->span};
    PUSH(arena, &initialiser->value->items,
         annotation_of(members->placement, assignment, field->name_span));
    PUSH(arena, &members->members, initialiser);
    field->value = NULL;
}

static void place_declaration(Members *members, JmlItem *item)
{
    Placement *placement = members->placement;
    members->fields = (DeclarationList){0};
    for (size_t i = 0; i < item->declarations.count; i++) {
        Declaration *declaration = item->declarations.items[i];
        jml_notes(placement->jml, declaration)->flags |= item->flags;
        if (declaration->kind == DECLARATION_METHOD) {
            jml_notes(placement->jml, declaration)->flags |= JML_MODEL;
            give_items(placement, members->pending, declaration);
            members->pending = (JmlItemList){0};
        } else {
            PUSH(placement->arena, &members->fields, declaration);
            add_initialiser(members, item, declaration);
        }
    }
}

static bool is_about_class(const JmlItem *item)
{
    if (item->kind == JML_FOREIGN)
        return strstr("axiom invariant_free static_initializer model class constraint ... for",
                      item->keyword);
    return item->kind == JML_DECLARATION ||
           (item->kind >= JML_INVARIANT && item->kind <= JML_REPRESENTS);
}

static void place_member_item(Members *members, JmlItem *item)
{
    Placement *placement = members->placement;
    Jml *jml = placement->jml;
    if (item->kind == JML_MODIFIERS && item->declarations.count) {
        add_flags(placement, item, item->declarations.items[0]);
    } else if (item->kind == JML_IN || item->kind == JML_MAPS) {
        if (members->fields.count == 0)
            refuse(placement, item, "here; it belongs after a field");
        for (size_t i = 0; i < members->fields.count; i++)
            PUSH(placement->arena, &jml_notes(jml, members->fields.items[i])->items, item);
    } else if (is_about_class(item)) {
        PUSH(placement->arena, &jml_notes(jml, members->class)->items, item);
        if (item->kind == JML_DECLARATION)
            place_declaration(members, item);
    } else if (item_matters(placement, item)) {
        PUSH(placement->arena, &members->pending, item);
    }
}

/* What stands from `from` on, up to the token at `to`, where `member` or the class's end is. */
static void place_before(Members *members, uint32_t from, uint32_t to, const Declaration *member)
{
    for (const JmlRun *run; (run = take_run(members->placement, from, to)); from = run->next)
        for (size_t i = 0; i < run->items.count; i++)
            place_member_item(members, run->items.items[i]);
    give_items(members->placement, members->pending, member);
    members->pending = (JmlItemList){0};
}

static uint32_t place_parameters(Placement *placement, const Declaration *declaration)
{
    uint32_t from = declaration->name_span.end;
    for (size_t i = 0; i < declaration->parameters.count; i++) {
        const Declaration *parameter = declaration->parameters.items[i];
        give_runs(placement, from, parameter->span.end - 1, parameter);
        from = parameter->span.end;
    }
    return from;
}

static void place_in_member(Members *members, Declaration *member)
{
    Placement *placement = members->placement;
    DeclarationList *fields = &members->fields;
    if (fields->count && fields->items[0]->span.start == member->span.start)
        jml_notes(placement->jml, member)->flags |=
            jml_notes(placement->jml, fields->items[0])->flags;
    else
        *fields = (DeclarationList){0};
    if (member->kind == DECLARATION_VARIABLE)
        PUSH(placement->arena, fields, member);
    if (member->kind == DECLARATION_METHOD || member->kind == DECLARATION_CONSTRUCTOR)
        give_runs(placement, place_parameters(placement, member),
                  member->value ? member->value->span.start : member->span.end - 1, member);
    if (member->kind <= DECLARATION_RECORD)
        place_in_class(placement, member);
    else
        place_in_code(placement, member->value);
}

void place_in_class(Placement *placement, Declaration *class)
{
    if (!has_runs(placement, class->span))
        return;
    Members members = {placement, class, .members = {0}};
    uint32_t from = class->name ? place_parameters(placement, class) : class->span.start + 1;
    for (size_t i = 0; i < class->members.count; i++) {
        Declaration *member = class->members.items[i];
        place_before(&members, from, member->name_span.start, member);
        place_in_member(&members, member);
        PUSH(placement->arena, &members.members, member);
        from = member->span.end;
    }
    place_before(&members, from, class->span.end - 1, NULL);
    class->members = members.members;
}

static void parse_runs(Placement *placement, const Source *source, JmlCommentList comments)
{
    Checker *checker = placement->jml->checker;
    Diagnostics *diagnostics = checker->program->diagnostics;
    Arena *scratch = arena_new();
    JavaTokenList tokens = jml_lex(scratch, &checker->words, source, placement->text, diagnostics);
    size_t next = 0;
    for (size_t i = 0; i < comments.count && tokens.count; i++) {
        JmlRun run = {.span = comments.items[i].text, .next = comments.items[i].next};
        while (i + 1 < comments.count && comments.items[i + 1].next == run.next)
            run.span.end = comments.items[++i].text.end;
        JavaParser parser = {.arena = placement->arena,
                             .words = &checker->words,
                             .source = source,
                             .diagnostics = diagnostics,
                             .tokens = jml_take_tokens(scratch, tokens, &next, run.span.end),
                             .parse_specified = jml_parse_primary};
        run.items = jml_parse_items(&parser);
        PUSH(placement->arena, &placement->runs, run);
    }
    arena_free(scratch);
}

/* What is left stands inside a statement, where only the nullness of a type can be spoken of. */
static void refuse_rest(Placement *placement)
{
    for (size_t i = 0; i < placement->runs.count; i++) {
        const JmlRun *run = &placement->runs.items[i];
        for (size_t j = 0; !run->is_placed && j < run->items.count; j++)
            if (run->items.items[j]->kind != JML_MODIFIERS &&
                item_matters(placement, run->items.items[j]))
                refuse(placement, run->items.items[j], "here");
    }
}

static Jml *jml_of(Checker *checker)
{
    Program *program = checker->program;
    if (!program->jml) {
        program->jml = NEW(program->arena, Jml);
        *program->jml = (Jml){program, program->arena, program->logic, .checker = checker};
    }
    return program->jml;
}

void jml_parse_unit(Checker *checker, Unit *unit)
{
    const LoadOptions *options = &checker->program->options;
    if (options->jml == JML_NOWHERE) {
        unit->classes.count *= !source_is_stub(unit->source);
        return;
    }
    bool has_defaults = options->jml == JML_EVERYWHERE || source_is_stub(unit->source);
    Arena *arena = checker->arena;
    JmlCommentList comments = jml_comments(arena, unit, checker->program->diagnostics);
    if (comments.count == 0 && !has_defaults)
        return;
    Placement placement = {jml_of(checker), arena, .text = NULL};
    if (comments.count) {
        placement.text = jml_text(arena, unit->source, comments);
        table_put(arena, &placement.jml->texts, unit->source, placement.text);
        parse_runs(&placement, unit->source, comments);
    }
    uint32_t from = 0;
    for (size_t i = 0; i < unit->classes.count; i++) {
        Declaration *class = unit->classes.items[i];
        jml_notes(placement.jml, class)->has_defaults =
            has_defaults || has_runs(&placement, (Span){unit->source, from, class->span.end});
        give_runs(&placement, from, class->name_span.start, class);
        place_in_class(&placement, class);
        from = class->span.end;
    }
    refuse_rest(&placement);
}
