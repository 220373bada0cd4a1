/* The classes and the sorts of objects in a slice, while that is gathered. */
#ifndef BOHNE_CONCRETE_RUN_SLICE_SORTS_H
#define BOHNE_CONCRETE_RUN_SLICE_SORTS_H

#include "concrete/run/run_slice.h"

enum { MOST_SUBCLASSES = 12 };

bool slice_sees_first(RunSlice *slice, const void *thing);
void slice_add_class(RunSlice *slice, Class *class);
void slice_add_elements(RunSlice *slice, Symbol *elements);
RunType *slice_add_sort(RunSlice *slice, Class *class, const JavaType *element);
void slice_add_start_type(RunSlice *slice, const JavaType *type);
void slice_add_made_type(RunSlice *slice, const JavaType *type);
void slice_classify_sorts(RunSlice *slice);
bool slice_has_sort_below(const RunSlice *slice, const Class *class);

#endif
