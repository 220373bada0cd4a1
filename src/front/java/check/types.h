/* Types with their generic arguments: substitution, subtyping, boxing. */
#ifndef BOHNE_FRONT_JAVA_CHECK_TYPES_H
#define BOHNE_FRONT_JAVA_CHECK_TYPES_H

#include "front/java/classfile/compiled.h"

/* FIT_MAYBE: the answer depends on a class or a type argument that we do not know. */
typedef enum { FIT_NO, FIT_MAYBE, FIT_YES } Fit;

static inline bool is_reference(const JavaType *type)
{
    return type->kind >= JAVA_NULL;
}

static inline bool is_integral(const JavaType *type)
{
    return type->kind >= JAVA_BYTE && type->kind <= JAVA_LONG;
}

static inline bool is_numeric(const JavaType *type)
{
    return is_integral(type) || type->kind == JAVA_FLOATING;
}

static inline bool is_wildcard(const JavaType *type)
{
    return type && full(type)->wildcard_bound;
}

/* Whether the type itself, rather than the program, may be why something does not fit. */
static inline bool is_uncertain(const JavaType *type)
{
    return full(type)->is_missing || full(type)->is_approximate;
}

FullType *java_type_new(Checker *checker, JavaKind kind, Class *class);
void java_make_primitive_types(Checker *checker);
const JavaType *java_array_of(Checker *checker, const JavaType *element);
const JavaType *java_erasure(Checker *checker, const JavaType *type);
const JavaType *java_approximation(Checker *checker, const JavaType *type);
/* `? extends bound`, or NULL if the bound is. */
const JavaType *java_wildcard(Checker *checker, const JavaType *bound);
const JavaType *java_super_wildcard(Checker *checker, const JavaType *bound);
/* The type itself, unless it is a variable. */
const JavaType *java_first_bound(const JavaType *type);
const char *java_type_name(Checker *checker, const JavaType *type);
bool java_same_erasure(const JavaType *first, const JavaType *second);
bool java_is_class(const JavaType *type, const char *full_name);

/* Whether it is one of the JDK's interfaces that have no member and no supertype. */
bool java_is_marker(const JavaType *missing);

/* A variable whose value is NULL becomes an approximation of its bound, or an unknown argument. */
const JavaType *java_substitute(Checker *checker, const JavaType *type, JavaTypeList variables,
                                JavaTypeList values);

/* The supertype of `type` that is an instance of `class`, or NULL. */
const JavaType *java_as_super(Checker *checker, const JavaType *type, const Class *class);

/* Whether it is an inner member of a generic class, or of such an inner class. A type of it that
 * has no enclosing type is raw. */
bool java_needs_enclosing(const Class *class);

/* An inner class of `instance` keeps it, since its members may have that one's type variables. */
const JavaType *java_enclose(Checker *checker, const JavaType *instance, const JavaType *type);

/* The type of a member of `owner` that is declared as `declared`, in an object of type `object`. */
const JavaType *java_member_type(Checker *checker, const JavaType *object, Class *owner,
                                 const JavaType *declared);

/* NULL if there is none. */
const JavaType *java_boxed_type(Checker *checker, const JavaType *primitive);
const JavaType *java_unboxed_type(Checker *checker, const JavaType *box);

/* Subtyping of erasures and widening of numbers; loosely, boxing and unboxing too (JLS 5.3). */
Fit java_fits(Checker *checker, const JavaType *from, const JavaType *to);
Fit java_fits_loosely(Checker *checker, const JavaType *from, const JavaType *to);

#endif
