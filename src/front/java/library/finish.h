/* What is left to do to the library once its annotations are read. */
#ifndef BOHNE_FRONT_JAVA_LIBRARY_FINISH_H
#define BOHNE_FRONT_JAVA_LIBRARY_FINISH_H

#include "program/library.h"

void library_finish(Program *program);

#endif
