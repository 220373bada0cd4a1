/* The modifiers with which a top-level class that is given JML keeps its meaning. */
#ifndef BOHNE_SCAN_JAVA_DEFAULTS_H
#define BOHNE_SCAN_JAVA_DEFAULTS_H

#include "program/program.h"

#include <jansson.h>

/* A note as in scan/contract_notes.h. */
json_t *java_defaults_note(const Class *class, Integers integers);

#endif
