/* The .jml files of a program: beside its sources, and on the specs path. */
#ifndef BOHNE_PROJECT_SPECS_H
#define BOHNE_PROJECT_SPECS_H

#include "project/files.h"

/* Of those on the path, it adds the ones whose class some source may name. */
void project_add_specs(ProjectFiles *files);

#endif
