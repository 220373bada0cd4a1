/* What a Gradle build script says of its module. The script is a program, and is not run: only the
 * usual ways to state an encoding, a source folder and a dependency are recognised. */
#ifndef BOHNE_PROJECT_GRADLE_H
#define BOHNE_PROJECT_GRADLE_H

#include "project/module.h"

void read_gradle_module(Modules *modules, const char *path, Module *module);

#endif
