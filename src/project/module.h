/* The modules of a Maven or Gradle project, as far as its files tell without running the build. */
#ifndef BOHNE_PROJECT_MODULE_H
#define BOHNE_PROJECT_MODULE_H

#include "base/diagnostics.h"
#include "base/table.h"

/* All paths are absolute. */
typedef struct {
    const char *folder;
    const char *encoding;    /* or NULL */
    StringList source_roots; /* of the main sources */
    StringList class_path;   /* what exists of its compiled classes and its dependencies */
} Module;

/* Reads each build file once. One that is damaged gets a warning. */
typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    NameTable by_folder;
    NameTable poms;
    const char *maven_repository; /* once it was looked for */
} Modules;

/* The innermost module that has the folder in it, or NULL. The path is absolute and has no link. */
const Module *module_around(Modules *modules, const char *folder);

bool is_module_folder(Arena *arena, const char *folder);

/* Whether the module's own folder has its build tool's output under this name. */
bool is_build_output(const char *name);

#endif
