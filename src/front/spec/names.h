/* What a name means in a scope. Looking one up reports nothing. */
#ifndef BOHNE_FRONT_SPEC_NAMES_H
#define BOHNE_FRONT_SPEC_NAMES_H

#include "front/spec/resolver.h"

/* At most one of the three is set. */
typedef struct {
    Variable *variable;
    Field *field;
    Class *class;
    Field *rival;         /* another field that the name fits just as well */
    bool is_own;          /* the field is a member of the scope's class */
    bool is_out_of_scope; /* the variable is one that Java could not name here */
} Meaning;

bool meaning_exists(Meaning meaning);

/* Enters the program's classes and Java fields, with Object.alloc and Array.length. */
void names_enter_program(Resolver *resolver);

/* A new specvar, which is added to its class. */
Field *names_add_specvar(Resolver *resolver, Class *owner, const char *name, Span span, Type type,
                         bool is_static);

/* The class's set `hidden`, which is made when it is first needed. */
Field *names_hidden(Resolver *resolver, Class *class);

Field *member_declared(const Resolver *resolver, const Class *class, const char *name);
Field *member_inherited(const Resolver *resolver, const Class *class, const char *name);

/* `name` may be qualified. */
Class *find_class(const Resolver *resolver, const Class *from, const char *name);

/* A plain name, a class or `Class.member`. After `@`, classes come last. */
Meaning find_name(const Scope *scope, const char *name, bool is_escaped);

/* The name after `..`, where the object is known to be of type `object`, or that is NULL. */
Meaning find_selected(const Scope *scope, const char *name, const JavaType *object);

/* The local specvar of that name that is declared last before the position, or else first. */
Variable *find_ghost(const Scope *scope, const char *name);

/* Adds the names that could stand where `name` does. */
void names_in_scope(const Scope *scope, const char *name, StringList *names);

/* Whether Java lets the two see each other's private members. */
bool classes_are_nested_together(const Class *left, const Class *right);

/* Why `field` cannot be named in `scope`, or NULL. */
const char *field_secrecy(const Scope *scope, const Field *field);

#endif
