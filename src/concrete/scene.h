/* The states of a failing run in the user's terms: objects have names, and only the variables that
 * the user can see count. */
#ifndef BOHNE_CONCRETE_SCENE_H
#define BOHNE_CONCRETE_SCENE_H

#include "concrete/run.h"
#include "logic/print.h"

typedef struct {
    Arena *arena;
    const Heap *heap;
    const Vocabulary *vocabulary;
    SymbolList backbone;
    const char *names[STRUCTURE_OBJECT_LIMIT];
    ValueList order; /* the objects that are ever allocated, in the order of their names */
    PrintScope print_scope;
} Scene;

/* A variable, as it is called where the user stands. */
typedef struct {
    const char *name;
    Symbol *symbol;
} Visible;

typedef VECTOR(Visible) VisibleList;

/* Names the objects of `first` from its variables outwards, then those that `last` adds. */
Scene *scene_new(Arena *arena, const Heap *heap, SymbolList backbone, const Step *first,
                 const Step *last);

/* `this`, the statics, the parameters and the locals; ghost ones too. */
VisibleList scene_variables(const Scene *scene, const Step *step);

/* The fields that the object has, those along which formulas reach first. */
FieldList scene_fields(const Scene *scene, Value object);

const char *scene_scalar(const Scene *scene, Type type, Value value);
const char *scene_objects(const Scene *scene, ObjectSet objects);

/* The value of a variable, or of a field at `object`; a set is written out. */
const char *scene_variable(const Scene *scene, const Structure *state, const Symbol *symbol);
const char *scene_field(const Scene *scene, const Structure *state, const Field *field,
                        Value object);

Value scene_length(const Scene *scene, const Structure *state, Value array);
Type scene_element_type(const Scene *scene, Value array);

#endif
