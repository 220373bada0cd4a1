/* From the files and folders that the user names to the sources of one program. */
#ifndef BOHNE_PROJECT_FILES_H
#define BOHNE_PROJECT_FILES_H

#include "base/options.h"
#include "project/module.h"

/* Zeroed, it takes every .java file, in the encoding that its module states. */
typedef struct {
    StringList excluded; /* globs */
    const char *root;    /* the absolute folder from which those see a path, or NULL */
    LoadOptions load;
    const char *encoding; /* or NULL */
    bool main_only;       /* a module's folder stands for its main sources and its modules' */
} ProjectOptions;

typedef struct {
    ProjectOptions options;
    Modules modules;
    SourceList *sources;   /* gains what is read */
    StringList class_path; /* of the modules that have a source in the program */
    StringList searched;   /* where sources were looked for */
    NameTable seen;        /* files and folders by identity, and the entries of the class path */
} ProjectFiles;

/* A file, or the .java and .jml files below a folder in the order of their names; "" is the current
 * folder, whose files are then named without "./". A file that is met twice counts once; one that
 * cannot be read is an error among the modules' diagnostics. */
void project_add_path(ProjectFiles *files, const char *path);

/* A copy of an editor's buffer. It stands for the file at `path` if that is added later. */
void project_add_text(ProjectFiles *files, const char *path, const char *text, size_t length);

/* As the program would have it, without adding it. NULL with the reason in `problem`. */
Source *project_read(ProjectFiles *files, Arena *arena, const char *path, const char **problem);

/* The user's class path, then the modules'. */
const char *project_class_path(const ProjectFiles *files);

bool project_excludes(const ProjectFiles *files, const char *path);

#endif
