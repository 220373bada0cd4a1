/* A library knows nothing of its clients. But the class path may also hold the rest of the program,
 * compiled, and that code can reach into the classes that are given as sources. */
#ifndef BOHNE_FRONT_JAVA_CLASSFILE_OWN_CODE_H
#define BOHNE_FRONT_JAVA_CLASSFILE_OWN_CODE_H

#include "front/java/check/checker.h"

/* Whether the compiled method lies beside a class of the program, or its class or signature names
 * one. */
bool java_knows_program(Checker *checker, const MethodEntry *method);

#endif
