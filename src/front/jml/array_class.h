/* The logic does not know the class of an array, which \typeof asks for. */
#ifndef BOHNE_FRONT_JML_ARRAY_CLASS_H
#define BOHNE_FRONT_JML_ARRAY_CLASS_H

#include "program/program.h"

/* Whether every array that is declared to have the type has just that class. */
bool is_only_array_type(const Program *program, const JavaType *type);

#endif
