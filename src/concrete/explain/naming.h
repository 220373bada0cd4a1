/* The states of a failing run in the user's terms: objects have names, and only the variables that
 * the user can see count. */
#ifndef BOHNE_CONCRETE_EXPLAIN_NAMING_H
#define BOHNE_CONCRETE_EXPLAIN_NAMING_H

#include "concrete/run/run.h"
#include "logic/print.h"

typedef struct {
    Arena *arena;
    const Heap *heap;
    const RunSlice *slice;
    SymbolList backbone;
    const char *names[STRUCTURE_OBJECT_LIMIT];
    ValueList order; /* the objects that are ever allocated, in the order of their names */
    PrintScope print_scope;
} ObjectNaming;

/* A variable, as it is called where the user stands. */
typedef struct {
    const char *name;
    Symbol *symbol;
    const JavaType *type;
} Visible;

typedef VECTOR(Visible) VisibleList;

/* Names the objects of `first` from its variables outwards, then those that `last` adds. */
ObjectNaming *object_naming_new(Arena *arena, const Heap *heap, SymbolList backbone,
                                const Step *first, const Step *last);

/* `this`, the statics, the parameters and the locals; ghost ones too. */
VisibleList naming_variables(const ObjectNaming *naming, const Step *step);

/* The fields that the object has, those along which formulas reach first. */
FieldList naming_fields(const ObjectNaming *naming, Value object);

const char *naming_scalar(const ObjectNaming *naming, Type type, Value value);
const char *naming_value(const ObjectNaming *naming, const JavaType *type, Value value);
const char *naming_objects(const ObjectNaming *naming, ObjectSet objects);

/* The value of a variable, or of a field at `object`; a set is written out. */
const char *naming_variable(const ObjectNaming *naming, const Structure *state, Visible variable);
const char *naming_field(const ObjectNaming *naming, const Structure *state, const Field *field,
                         Value object);

Value naming_length(const ObjectNaming *naming, const Structure *state, Value array);
Type naming_element_type(const ObjectNaming *naming, Value array);

#endif
