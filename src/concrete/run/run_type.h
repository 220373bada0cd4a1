/* Java's types, as far as running a program needs them. */
#ifndef BOHNE_CONCRETE_RUN_RUN_TYPE_H
#define BOHNE_CONCRETE_RUN_RUN_TYPE_H

#include "ir/obligation.h"
#include "logic/eval/structure.h"
#include "program/program.h"

/* What an object is at run time: an instance of exactly one class, or an array of one type. */
typedef struct {
    size_t index;
    Class *class;
    const JavaType *element; /* NULL unless it is an array */
    bool can_start;          /* start states may have allocated ones */
    bool has_spare;          /* formulas can tell an unallocated one from a plain object */
    bool is_recursive;       /* one can lead to another */
} RunType;

bool sort_is_instance(const RunType *sort, const JavaType *type);
/* The most specific class that the program knows of what a failed run-time check throws; NULL if
 * it knows none, or the check throws nothing. */
Class *check_exception(const Program *program, ObligationKind kind);

/* The enum that the class is, or of one of whose constants it is the body; or NULL. */
const Class *class_enum(const Class *class);
/* Whether the field is an enum constant that is an instance of exactly this class. */
bool constant_has_class(const Program *program, const Field *field, const Class *class);

bool java_same_type(const JavaType *left, const JavaType *right);
bool java_is_reference(const JavaType *type);

/* Whether the type can hold `value`; true of any type that is no number. For JAVA_FLOATING, whether
 * a float can. */
bool java_can_hold(JavaKind kind, Value value);

/* As in Java source: "Node", "int[]". */
const char *java_type_text(Arena *arena, const JavaType *type);
const char *sort_text(Arena *arena, const RunType *sort);

#endif
