/* A file with an error is left out of the program, and so is each file that names one of its
 * classes, in turn. The names in what remains then mean what they would with those files. */
#ifndef BOHNE_FRONT_LEFT_OUT_H
#define BOHNE_FRONT_LEFT_OUT_H

#include "base/diagnostics.h"

/* The sources, with a copy that `is_left_out` for each of those; `warnings` tells of each. Empty if
 * none would remain, or if an error belongs to no file. */
SourceList leave_out_errors(Arena *arena, SourceList sources, const Diagnostics *errors,
                            Diagnostics *warnings);

#endif
