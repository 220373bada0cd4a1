/* What the user asked of a verification. The command line's table fills it in. */
#ifndef BOHNE_BASE_OPTIONS_H
#define BOHNE_BASE_OPTIONS_H

#include "base/vector.h"

#include <stdbool.h>

/* By default it is the learner, unless other options call for the paper's analysis. */
typedef enum { ENGINE_DEFAULT, ENGINE_LEARN, ENGINE_REACH } Engine;
typedef enum { POST_GUIDED, POST_CARTESIAN } Post;

/* What an int or long operation gives when its result does not fit. */
typedef enum {
    INTEGERS_UNSAID,
    INTEGERS_MATH,    /* that very result */
    INTEGERS_CHECKED, /* a violation */
    INTEGERS_WRAP,    /* what the JVM gives */
} Integers;

/* Which classes have JML's defaults. */
typedef enum { JML_WHERE_WRITTEN, JML_EVERYWHERE, JML_NOWHERE } JmlUse;

/* What decides how the sources are read. */
typedef struct {
    const char *class_path; /* as for javac, or NULL */
    const char *specs_path; /* the folders of .jml files, or NULL */
    JmlUse jml;
    Integers integers;
} LoadOptions;

typedef enum {
    TECHNIQUE_CACHING,
    TECHNIQUE_INSTANTIATION,
    TECHNIQUE_PROPAGATION,
    TECHNIQUE_CONTEXT,
    TECHNIQUE_REFINEMENT,
    TECHNIQUE_WITNESSES,
    TECHNIQUE_FALLBACK,
    TECHNIQUE_SEARCH, /* runs still give witnesses, but their failures are ignored */
    TECHNIQUE_PROOF,
    TECHNIQUE_COUNT
} Technique;

/* Zeroed options are the defaults, but for `timeout`. */
typedef struct {
    double timeout;
    Engine engine;
    Post post;
    unsigned seed; /* of every random choice */
    bool disabled[TECHNIQUE_COUNT];
    StringList provers; /* empty: the default choice */
    bool no_infer;
    bool ignore_hints;
    bool cross_check;
    Integers integers; /* if unsaid, each class has its own */
    bool check_termination;
    bool no_asserts;
    bool is_scan;
    bool writes_contracts;
    bool trace;
    bool print_commands;
    bool check_hidden;        /* Jahob's -hidden */
    const char *emit_vcs;     /* a folder, or NULL */
    const char *reproduce;    /* a folder, or NULL */
    const char *junit;        /* a folder, or NULL */
    const char *draw_tree;    /* a folder, or NULL */
    const char *smt_command;  /* in place of cvc5, or NULL */
    const char *mona_command; /* in place of mona, or NULL */
} Options;

#endif
