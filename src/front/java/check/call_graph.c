#include "front/java/check/call_graph.h"

#include "front/java/check/types.h"
#include "program/library.h"

typedef struct MethodNode MethodNode;
typedef VECTOR(MethodNode *) MethodNodeList;

/* A mark is the number of the last walk that came by. */
typedef struct {
    Class *class;
    size_t used_mark;
    size_t created_mark;
} ClassNode;

typedef VECTOR(ClassNode *) ClassNodeList;

/* Enough of a set of classes to tell whether it has any but a given one. */
typedef struct {
    const Class *first;
    bool has_more;
} Owners;

struct MethodNode {
    MethodEntry *entry;
    ClassNode *owner;
    size_t mark;
    size_t dispatch_mark;
    MethodNodeList overriders; /* once a call is dispatched on it */
    MethodNodeList callees;    /* this and the rest once it is read */
    MethodNodeList dispatched;
    ClassNodeList used;
    ClassNodeList created; /* with their supertypes */
    Owners read;           /* of the statics that hold objects */
    Owners written;        /* of statics */
    bool is_library;
    bool is_read;
    bool is_unknown;
    bool writes_heap;
};

struct CallGraph {
    Arena *arena;
    Table nodes; /* by method or class */
    size_t walks;
    const Class *class;       /* whose initialisation is under way */
    bool enters_initialisers; /* those of other classes that the code sets off */
    bool has_unknown_code;
    ReachedCode reached;
    MethodNodeList methods;
    MethodNodeList dispatched;
    ClassNodeList created;
};

CallGraph *call_graph_new(Arena *arena)
{
    CallGraph *graph = NEW(arena, CallGraph);
    graph->arena = arena;
    return graph;
}

static ClassNode *class_node(CallGraph *graph, Class *class)
{
    ClassNode *node = table_get(&graph->nodes, class);
    if (!node) {
        node = arena_copy(graph->arena, &(ClassNode){.class = class}, sizeof *node);
        table_put(graph->arena, &graph->nodes, class, node);
    }
    return node;
}

static MethodNode *method_node(CallGraph *graph, Method *method)
{
    MethodNode *node = table_get(&graph->nodes, method);
    if (!node) {
        node = NEW(graph->arena, MethodNode);
        node->entry = (MethodEntry *)method;
        node->owner = class_node(graph, method->owner);
        node->is_library = method->owner->is_library;
        table_put(graph->arena, &graph->nodes, method, node);
    }
    return node;
}

static void add_owner(Owners *owners, const Class *class)
{
    owners->has_more |= owners->first && owners->first != class;
    owners->first = class;
}

static bool has_other(Owners owners, const Class *class)
{
    return owners.has_more || (owners.first && owners.first != class);
}

/* The tables hold what the lists of the node do. */
typedef struct {
    CallGraph *graph;
    MethodNode *node;
    Arena *scratch;
    Table callees, dispatched, used, created;
} Reader;

static bool is_new(Reader *reader, Table *seen, const void *key)
{
    if (table_get(seen, key))
        return false;
    table_put(reader->scratch, seen, key, key);
    return true;
}

static void read_use(Reader *reader, Class *class)
{
    if (!class->is_library && is_new(reader, &reader->used, class))
        PUSH(reader->graph->arena, &reader->node->used, class_node(reader->graph, class));
}

static void read_call(Reader *reader, Method *method, bool is_virtual)
{
    CallGraph *graph = reader->graph;
    if (is_new(reader, &reader->callees, method))
        PUSH(graph->arena, &reader->node->callees, method_node(graph, method));
    if (method->is_static || method->kind == METHOD_CONSTRUCTOR)
        read_use(reader, method->owner);
    if (is_virtual && method->overriders.count && is_new(reader, &reader->dispatched, method))
        PUSH(graph->arena, &reader->node->dispatched, method_node(graph, method));
}

static void read_store(MethodNode *node, const Expression *place)
{
    if (place->kind == EXPRESSION_STATIC)
        add_owner(&node->written, place->field->owner);
    node->writes_heap |= place->kind == EXPRESSION_ELEMENT ||
                         (place->kind == EXPRESSION_FIELD && !place->field->is_final);
}

static void read_expression(Reader *reader, const Expression *expression)
{
    const Field *field = expression->field;
    if (expression->method)
        read_call(reader, expression->method, expression->is_virtual);
    if (expression->kind == EXPRESSION_ASSIGN || expression->kind == EXPRESSION_COMPOUND)
        read_store(reader->node, expression->operands.items[0]);
    if (expression->kind == EXPRESSION_STATIC && !((const FieldEntry *)field)->is_constant) {
        read_use(reader, field->owner);
        if (!field->owner->is_library && is_reference(field->type))
            add_owner(&reader->node->read, field->owner);
    }
    if ((expression->kind != EXPRESSION_NEW && expression->kind != EXPRESSION_OPAQUE) ||
        !expression->type->class)
        return;
    JavaTypeList ancestors = class_entry(expression->type->class)->ancestors;
    for (size_t i = 0; i < ancestors.count; i++) {
        Class *class = ancestors.items[i]->class;
        if (!class->is_library && is_new(reader, &reader->created, class))
            PUSH(reader->graph->arena, &reader->node->created, class_node(reader->graph, class));
    }
}

/* A model's writes are in its annotations, and an unseen method has neither. */
static bool may_change_objects(const Method *method)
{
    bool may = method->self && method->kind == METHOD_PLAIN && method->owner->super &&
               !class_is_value(method->owner);
    for (size_t i = 0; i < method->parameters.count; i++) {
        const JavaType *type = method->parameters.items[i]->type;
        may |= is_reference(type) && !class_is_value(type->class);
    }
    return may;
}

/* The part of it that starts before `end`. */
static void read_body(CallGraph *graph, MethodNode *node, uint32_t end)
{
    const MethodEntry *entry = node->entry;
    const Method *method = &entry->method;
    Reader reader = {graph, node, .scratch = arena_new()};
    for (size_t i = 0; i < entry->expressions.count; i++)
        if (entry->expressions.items[i]->span.start < end)
            read_expression(&reader, entry->expressions.items[i]);
    for (size_t i = 0; method->unsupported && i < entry->candidates.count; i++)
        read_call(&reader, &entry->candidates.items[i]->method, true);
    arena_free(reader.scratch);
    node->is_read = true;
    node->is_unknown = method->unsupported || (node->is_library && !method->body);
    node->writes_heap |= node->is_library && may_change_objects(method);
}

static MethodEntry *initialiser_of(const Class *class)
{
    MethodEntryList methods = ((const ClassEntry *)class)->all_methods;
    for (size_t i = methods.count; i-- > 0;)
        if (methods.items[i]->method.kind == METHOD_INITIALISER)
            return methods.items[i];
    return NULL;
}

static bool marks(const CallGraph *graph, size_t *mark)
{
    if (*mark == graph->walks)
        return false;
    *mark = graph->walks;
    return true;
}

static void reach_method(CallGraph *graph, MethodNode *node)
{
    if (!marks(graph, &node->mark))
        return;
    PUSH(graph->arena, &graph->methods, node);
    PUSH(graph->arena, &graph->reached.methods, node->entry);
}

static void reach_class(CallGraph *graph, ClassNode *node)
{
    if (node->class == graph->class || !marks(graph, &node->used_mark))
        return;
    PUSH(graph->arena, &graph->reached.used, node->class);
    const JavaTypeList *ancestors = &class_entry(node->class)->ancestors;
    for (size_t i = 0; graph->enters_initialisers && i < ancestors->count; i++) {
        const Class *ancestor = ancestors->items[i]->class;
        MethodEntry *initialiser = ancestor == graph->class ? NULL : initialiser_of(ancestor);
        if (initialiser)
            reach_method(graph, method_node(graph, &initialiser->method));
    }
}

static void reach_body(CallGraph *graph, MethodNode *node)
{
    if (!node->is_read)
        read_body(graph, node, UINT32_MAX);
    for (size_t i = 0; i < node->callees.count; i++)
        reach_method(graph, node->callees.items[i]);
    for (size_t i = 0; i < node->used.count; i++)
        reach_class(graph, node->used.items[i]);
    for (size_t i = 0; i < node->dispatched.count; i++)
        if (marks(graph, &node->dispatched.items[i]->dispatch_mark))
            PUSH(graph->arena, &graph->dispatched, node->dispatched.items[i]);
    for (size_t i = 0; i < node->created.count; i++)
        if (marks(graph, &node->created.items[i]->created_mark))
            PUSH(graph->arena, &graph->created, node->created.items[i]);
    graph->has_unknown_code |= node->is_unknown;
    graph->reached.sees_old_objects |= has_other(node->read, graph->class);
    graph->reached.writes_foreign_static |= has_other(node->written, graph->class);
    graph->reached.writes_heap |= node->writes_heap;
}

static void reach_overriders(CallGraph *graph, MethodNode *node)
{
    for (const MethodList *all = &node->entry->method.overriders;
         node->overriders.count < all->count;) {
        MethodNode *overrider = method_node(graph, all->items[node->overriders.count]);
        PUSH(graph->arena, &node->overriders, overrider);
    }
    for (size_t i = 0; i < node->overriders.count; i++) {
        MethodNode *overrider = node->overriders.items[i];
        if (graph->reached.sees_old_objects || overrider->is_library ||
            overrider->owner->created_mark == graph->walks)
            reach_method(graph, overrider);
    }
}

/* Code that we cannot see may call back any object that it can have been given. */
static void reach_callbacks(CallGraph *graph, Class *class)
{
    for (size_t i = 0; i < class->methods.count; i++)
        if (class->methods.items[i]->overrides.count > 0 ||
            class_entry(class)->missing_ancestors.count > 0)
            reach_method(graph, method_node(graph, class->methods.items[i]));
}

static ReachedCode finish_walk(CallGraph *graph)
{
    for (size_t done = 0, settled = 0, called_back = 0;;) {
        for (size_t i = settled; i < graph->dispatched.count; i++)
            reach_overriders(graph, graph->dispatched.items[i]);
        if (graph->reached.sees_old_objects)
            settled = graph->dispatched.count;
        for (; graph->has_unknown_code && called_back < graph->created.count; called_back++)
            reach_callbacks(graph, graph->created.items[called_back]->class);
        if (done == graph->methods.count)
            return graph->reached;
        for (; done < graph->methods.count; done++)
            reach_body(graph, graph->methods.items[done]);
    }
}

static void start_walk(CallGraph *graph, const ClassEntry *class, bool enters_initialisers)
{
    graph->walks++;
    graph->class = &class->class;
    graph->enters_initialisers = enters_initialisers;
    graph->has_unknown_code = false;
    graph->reached = (ReachedCode){graph->reached.methods, .used = graph->reached.used};
    graph->reached.methods.count = graph->reached.used.count = 0;
    graph->methods.count = graph->dispatched.count = graph->created.count = 0;
}

ReachedCode code_of_initialiser(CallGraph *graph, const ClassEntry *class)
{
    start_walk(graph, class, false);
    reach_method(graph, method_node(graph, &initialiser_of(&class->class)->method));
    return finish_walk(graph);
}

ReachedCode code_before_constants(CallGraph *graph, const ClassEntry *class)
{
    start_walk(graph, class, true);
    FieldList constants = class->enum_constants;
    const FieldEntry *last = (const FieldEntry *)constants.items[constants.count - 1];
    MethodNode start = {.entry = initialiser_of(&class->class)};
    if (start.entry) {
        read_body(graph, &start, last->declaration->span.end);
        reach_body(graph, &start);
    }
    for (size_t i = 1; i < class->ancestors.count; i++)
        if (!class->ancestors.items[i]->class->is_library)
            reach_class(graph, class_node(graph, class->ancestors.items[i]->class));
    return finish_walk(graph);
}
