#include "front/java/library/finish.h"

#include "front/java/library/containers.h"
#include "logic/substitute.h"

#include <string.h>

static Class *find_class(const Program *program, const char *name)
{
    for (size_t i = program->classes.count; i > 0 && program->classes.items[i - 1]->is_library; i--)
        if (class_is_named(program->classes.items[i - 1], name))
            return program->classes.items[i - 1];
    return NULL;
}

static Field *find_field(const Program *program, const char *owner, const char *name)
{
    const Class *class = find_class(program, owner);
    for (size_t i = 0; class && i < class->fields.count; i++)
        if (strcmp(class->fields.items[i]->name, name) == 0)
            return class->fields.items[i];
    return NULL;
}

static SequenceFields find_sequence(const Program *program, const char *owner, const char *items,
                                    const char *length)
{
    return (SequenceFields){find_field(program, owner, items), find_field(program, owner, length)};
}

static void find_fields(const Program *program, Library *library)
{
    library->equals_key = find_field(program, "java.lang.Object", "equalsKey");
    library->hash = find_field(program, "java.lang.Object", "hashFunc");
    library->rank = find_field(program, "java.lang.Comparable", "compareRank");
    library->comparator_rank = find_field(program, "java.util.Comparator", "comparatorRank");
    library->string = find_sequence(program, "java.lang.String", "characterAt", "stringLength");
    library->builder =
        find_sequence(program, "java.lang.StringBuilder", "builderCharacterAt", "builderLength");
    library->elements = find_sequence(program, "java.util.Store", "elementAt", "collectionSize");
    library->values = find_sequence(program, "java.util.Store", "valueAt", "collectionSize");
    library->size_walked = find_field(program, "java.util.Store", "sizeWalked");
    library->changes_walked = find_field(program, "java.util.Store", "changesWalked");
}

/* A specvar that says whether an object is an instance of the marker, or of `also` if that is
 * given. */
static void define_by_marker(const Program *program, Field *specvar, const Class *marker,
                             const Class *also)
{
    if (!specvar)
        return;
    Logic *logic = program->logic;
    bool is_used = false;
    for (size_t i = 0; marker && !is_used && i < program->classes.count; i++)
        is_used = class_listed(program->classes.items[i]->interfaces, marker);
    Symbol *object = symbol_new(logic, SYMBOL_BOUND, "x", type_object(logic));
    Term body =
        is_used ? term_member(logic, object->term, marker->symbol->term) : term_false(logic);
    if (also)
        body = term_or(logic, body, term_member(logic, object->term, also->symbol->term));
    body = term_and(logic, term_differ(logic, object->term, term_null(logic)), body);
    symbol_define(logic, specvar->symbol, term_bind(logic, TERM_LAMBDA, object, body));
}

/* Any comparator may be the program's code, once the JDK makes comparators from that. */
static void define_keys(const Program *program, bool wraps_comparators)
{
    static const char equality[] = "java.lang.Equality";
    static const char ordering[] = "java.lang.Ordering";
    define_by_marker(program, find_field(program, equality, "comparesIdentity"),
                     find_class(program, "java.lang.Equality.ByIdentity"), NULL);
    define_by_marker(program, find_field(program, equality, "hasOwnEquals"),
                     find_class(program, "java.lang.Equality.ByOwnCode"), NULL);
    define_by_marker(program, find_field(program, ordering, "hasOwnOrder"),
                     find_class(program, "java.lang.Ordering.ByOwnCode"),
                     wraps_comparators ? find_class(program, "java.util.Comparator") : NULL);
    const Field *comparison = find_field(program, ordering, "comparison");
    if (!comparison)
        return;
    comparison->symbol->is_comparison = true;
    Symbol *magnitude = find_field(program, ordering, "magnitude")->symbol;
    magnitude->is_rigid = true;
    magnitude->meaning = find_field(program, ordering, "rankDifference")->symbol->term;
}

static void add_axiom(Program *program, Class *owner, Term formula, bool is_for_runs)
{
    Axiom axiom = {formula, owner, .is_for_runs = is_for_runs};
    SymbolList symbols = {0};
    term_symbols(program->arena, formula, &symbols);
    for (size_t i = 0; i < symbols.count; i++) {
        Symbol *symbol = symbols.items[i];
        if (!symbol->definition && (symbol->kind == SYMBOL_FIELD || symbol->kind == SYMBOL_STATIC))
            PUSH(program->arena, &axiom.fields, symbol);
    }
    PUSH(program->arena, &program->library->axioms, axiom);
}

/* Nothing writes the specvars of a value, and no constant of the library is null. */
static void finish_class(Program *program, Class *class)
{
    for (size_t i = 0; i < class->invariants.count; i++) {
        Clause clause = class->invariants.items[i].clause;
        add_axiom(program, class, clause.formula, clause.label != NULL);
    }
    class->invariants.count = 0;
    for (size_t i = 0; i < class->fields.count; i++) {
        Field *field = class->fields.items[i];
        if (field->type->kind == JAVA_GHOST)
            field->is_final = class_is_value(class);
        else if (field->is_static && field->is_final && field->type->kind >= JAVA_CLASS)
            add_axiom(program, class,
                      term_differ(program->logic, field->symbol->term, term_null(program->logic)),
                      false);
    }
}

static bool changes_nothing(const Method *method)
{
    return method->unseen == UNSEEN_SILENT || method->unseen == UNSEEN_COMPUTES;
}

/* The JDK has no null for a stream or an Optional, nor for an array or a collection that a stream
 * or a static method of java.util gives. */
static bool never_gives_null(const Method *method)
{
    const JavaType *type = method->result ? method->result->type : NULL;
    const char *package = method->owner->package;
    if (method->unseen == UNSEEN_NOT || !type || type->kind < JAVA_CLASS ||
        strncmp(package, "java.", strlen("java.")) != 0 || method_has_own_overrider(method))
        return false;
    if (type->class &&
        (strcmp(type->class->package, "java.util.stream") == 0 ||
         strncmp(type->class->full_name, "java.util.Optional", strlen("java.util.Optional")) == 0))
        return true;
    return (type->kind == JAVA_ARRAY || java_is_container(type->class)) &&
           (strcmp(package, "java.util.stream") == 0 ||
            (method->is_static && strcmp(package, "java.util") == 0));
}

/* That an unseen method gives an object, if it gives a reference. */
static void give_contract(const Program *program, Method *method)
{
    method->contract = NEW(program->arena, Contract);
    method->contract->modifies_everything = !changes_nothing(method);
    const Variable *result = method->result;
    if (result && result->type->kind >= JAVA_CLASS)
        PUSH(program->arena, &method->contract->ensures,
             (Clause){term_differ(program->logic, result->symbol->term, term_null(program->logic)),
                      .span = method->span});
}

static bool has_own(const Class *owner, const char *method)
{
    MethodList methods = owner ? owner->methods : (MethodList){0};
    for (size_t i = 0; i < methods.count; i++)
        if (strcmp(methods.items[i]->name, method) == 0)
            return method_has_own_overrider(methods.items[i]);
    return false;
}

static bool has_own_subtype(const Program *program, const char *name)
{
    for (size_t i = 0; i < program->classes.count; i++)
        if (!program->classes.items[i]->is_library &&
            class_extends_named(program->classes.items[i], name))
            return true;
    return false;
}

/* Whether a class of the program may inherit a toString that calls its methods. */
static bool inherits_text(const Program *program)
{
    for (size_t i = 0; i < program->classes.count; i++) {
        const Class *class = program->classes.items[i];
        const Class *super = class->super;
        if (!class->is_library && !class->is_enum && super && super->is_library && super->super &&
            !class_is_named(super, "java.lang.Record"))
            return true;
    }
    return false;
}

static bool makes_comparators(const Program *program)
{
    bool has_callbacks = false;
    bool has_maker = false;
    for (size_t i = 0; i < program->classes.count; i++) {
        const Class *class = program->classes.items[i];
        for (size_t j = 0; j < class->methods.count; j++) {
            const Method *method = class->methods.items[j];
            has_callbacks |= !class->is_library && method->overrides.count;
            has_maker |= method->unseen != UNSEEN_NOT && method->result &&
                         class_is_named(method->result->type->class, "java.util.Comparator");
        }
    }
    return has_callbacks && has_maker;
}

static bool has_code_in_containers(const Program *program)
{
    return has_own_subtype(program, "java.util.Store") ||
           has_own_subtype(program, "java.util.Map.Entry") ||
           (find_class(program, "java.util.Sorted") &&
            (has_own_subtype(program, "java.lang.Ordering.ByOwnCode") ||
             makes_comparators(program)));
}

static bool overrides_library_class(const Method *method)
{
    for (size_t i = 0; i < method->overrides.count; i++) {
        const Class *owner = method->overrides.items[i]->owner;
        if (owner->is_library && owner->super)
            return true;
    }
    return false;
}

/* From a class that has no model for it, and so may call any method that the heir overrides. */
static bool inherits_key_method(const Class *class)
{
    static const char *const names[] = {".equals", ".hashCode", ".compareTo"};
    for (; class && class->super; class = class->super)
        for (size_t i = 0; class->is_library && i < class->methods.count; i++) {
            const Method *method = class->methods.items[i];
            const char *name = strrchr(method->name, '.');
            for (size_t j = 0; name && !method->body && j < COUNT_OF(names); j++)
                if (strcmp(name, names[j]) == 0)
                    return true;
        }
    return false;
}

static bool has_heir_to_ask(const Program *program)
{
    for (size_t i = 0; i < program->classes.count; i++) {
        const Class *class = program->classes.items[i];
        for (size_t j = 0; !class->is_library && j < class->methods.count; j++)
            if (overrides_library_class(class->methods.items[j]) && inherits_key_method(class))
                return true;
    }
    return false;
}

/* The message of a RemoteException has the text of its cause, and that of a URISyntaxException what
 * its getters give. */
static bool has_code_in_messages(const Program *program)
{
    bool is_composed = false;
    bool has_code = false;
    for (size_t i = 0; i < program->classes.count; i++) {
        const Class *class = program->classes.items[i];
        if (!class_extends_named(class, "java.lang.Throwable"))
            continue;
        for (size_t j = 0; j < class->methods.count; j++) {
            const Method *method = class->methods.items[j];
            const char *name = strrchr(method->name, '.');
            bool is_message = name && strcmp(name, ".getMessage") == 0;
            is_composed |= class->is_compiled && is_message;
            has_code |= !class->is_library && !is_message && overrides_the_library(method);
        }
    }
    return is_composed && has_code;
}

/* Whether a question to a key may lead the JDK to the program's overriders. */
typedef struct {
    bool from_heirs;
    bool from_comparators;
    bool from_containers;
    bool from_messages; /* of exceptions */
} Callbacks;

static bool orders_by_access(const Program *program)
{
    MethodList methods = find_class(program, "java.util.LinkedHashMap")->methods;
    for (size_t i = 0; i < methods.count; i++)
        if (methods.items[i]->kind == METHOD_CONSTRUCTOR && methods.items[i]->parameters.count == 3)
            return true;
    return false;
}

/* Whether the program could not tell that this method of a model is called. */
static bool is_idle(const Program *program, const char *name, Callbacks callbacks)
{
    if (strcmp(name, "Model.askForHash") == 0)
        return !has_own(program->object, "Object.hashCode");
    if (strcmp(name, "Model.askPartsForText") == 0)
        return !has_own(program->object, "Object.hashCode") &&
               !has_own(program->object, "Object.toString") && !inherits_text(program);
    if (strcmp(name, "Model.tellCause") == 0)
        return !has_own(find_class(program, "java.lang.Throwable"), "Throwable.initCause");
    if (strcmp(name, "Model.askContainers") == 0)
        return !callbacks.from_containers;
    if (strcmp(name, "Model.askHeirs") == 0)
        return !callbacks.from_heirs;
    if (strcmp(name, "Model.runKeyExtractors") == 0)
        return !callbacks.from_comparators;
    if (strcmp(name, "LinkedHashMap.reorderOnAccess") == 0)
        return !orders_by_access(program);
    return strcmp(name, "Model.changed") == 0 && !program->library->asks_any_object;
}

/* Whether the model may run code of the program that no contract binds: a toString, a function, or
 * what an inherited equals or a comparator from the JDK calls. Only bodies tell what that changes.
 */
static bool runs_unbound_code(const Method *model, Callbacks callbacks)
{
    if (strcmp(model->name, "Search.areAlikeSomehow") == 0 && callbacks.from_containers)
        return true;
    if (strcmp(model->name, "Throwable.getMessage") == 0 ||
        strcmp(model->name, "Throwable.getLocalizedMessage") == 0)
        return callbacks.from_messages;
    if (class_is_named(model->owner, "java.util.Search"))
        return callbacks.from_heirs;
    if (class_is_named(model->owner, "java.util.Ranks"))
        return callbacks.from_heirs || callbacks.from_comparators;
    return strcmp(model->name, "Model.askPartsForText") == 0 ||
           strcmp(model->name, "Walk.giveEach") == 0;
}

static void finish_method(Program *program, Method *method, Callbacks callbacks)
{
    if (!method->contract && (changes_nothing(method) || never_gives_null(method)))
        give_contract(program, method);
    if (method->body && is_idle(program, method->name, callbacks)) {
        method->body->statements.count = 0;
        method->contract = NULL;
    }
    if (method->contract && runs_unbound_code(method, callbacks))
        method->contract->modifies_everything = true;
}

void library_finish(Program *program)
{
    find_fields(program, program->library);
    Callbacks callbacks = {has_heir_to_ask(program), makes_comparators(program),
                           has_code_in_containers(program), has_code_in_messages(program)};
    define_keys(program, callbacks.from_comparators);
    for (size_t i = 0; i < program->classes.count; i++) {
        Class *class = program->classes.items[i];
        if (!class->is_library)
            continue;
        finish_class(program, class);
        for (size_t j = 0; j < class->methods.count; j++)
            finish_method(program, class->methods.items[j], callbacks);
    }
}
