/* From source text to the typed program: first the Java, then its annotations. */
#ifndef BOHNE_FRONT_LOAD_H
#define BOHNE_FRONT_LOAD_H

#include "program/program.h"

/* Parses and checks the sources as one program. Unless `diagnostics` gained no error, the result
 * is only as complete as the errors allowed. With no `options`, it takes the defaults. */
Program *program_load(Arena *arena, Logic *logic, SourceList sources, const LoadOptions *options,
                      Diagnostics *diagnostics);

#endif
