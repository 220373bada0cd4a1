/* Terms as JML. What JML has no words for is put in an informal description, "(* ... *)". */
#ifndef BOHNE_FRONT_JML_PRINT_H
#define BOHNE_FRONT_JML_PRINT_H

#include "logic/print.h"
#include "program/program.h"

/* Makes `scope` print JML for a place in the method; `innermost` may be NULL. */
void jml_speak(Arena *arena, const Program *program, const Method *method,
               const Variable *innermost, PrintScope *scope);

#endif
