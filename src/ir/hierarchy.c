#include "ir/hierarchy.h"

static void add_below(Specifications *specifications, Class *class, const Class *supertype)
{
    Arena *arena = specifications->arena;
    ClassList *subtypes = table_get(&specifications->subtypes, supertype);
    if (!subtypes) {
        subtypes = NEW(arena, ClassList);
        table_put(arena, &specifications->subtypes, supertype, subtypes);
    }
    if (subtypes->count && subtypes->items[subtypes->count - 1] == class)
        return;
    PUSH(arena, subtypes, class);
    if (supertype->super)
        add_below(specifications, class, supertype->super);
    for (size_t i = 0; i < supertype->interfaces.count; i++)
        add_below(specifications, class, supertype->interfaces.items[i]);
}

void index_subtypes(Specifications *specifications)
{
    ClassList classes = specifications->program->classes;
    for (size_t i = 0; i < classes.count; i++)
        add_below(specifications, classes.items[i], classes.items[i]);
}

ClassList class_subtypes(const Specifications *specifications, const Class *class)
{
    const ClassList *subtypes = table_get(&specifications->subtypes, class);
    return subtypes ? *subtypes : (ClassList){0};
}

static bool has_subtype_in(const Specifications *specifications, const Class *class,
                           const Class *other)
{
    ClassList subtypes = class_subtypes(specifications, class);
    for (size_t i = 0; i < subtypes.count; i++)
        if (may_be_instance(specifications->program, subtypes.items[i], other))
            return true;
    return may_be_instance(specifications->program, class, other);
}

/* The library has classes that the program never names, with any of its interfaces. */
bool classes_may_overlap(const Specifications *specifications, const Class *left,
                         const Class *right)
{
    const Program *program = specifications->program;
    if (class_is_open(program, left) && class_is_open(program, right) &&
        (left->is_interface || right->is_interface))
        return true;
    return has_subtype_in(specifications, left, right) ||
           has_subtype_in(specifications, right, left);
}

/* An enum whose constants have bodies is completed by them, though it need not be abstract. */
ClassList constructed_classes(const Specifications *specifications, const Method *constructor)
{
    Class *owner = constructor->owner;
    ClassList subtypes = class_subtypes(specifications, owner);
    bool is_partial = !owner->is_library && (owner->is_abstract || owner->is_enum);
    ClassList classes = {0};
    for (size_t i = 0; is_partial && i < subtypes.count; i++)
        if (!subtypes.items[i]->is_abstract)
            PUSH(specifications->arena, &classes, subtypes.items[i]);
    if (!classes.count)
        PUSH(specifications->arena, &classes, owner);
    return classes;
}
