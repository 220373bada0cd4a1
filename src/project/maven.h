/* What a pom.xml says of its module, and the libraries that a library needs in its turn. */
#ifndef BOHNE_PROJECT_MAVEN_H
#define BOHNE_PROJECT_MAVEN_H

#include "project/repository.h"

void read_maven_module(Modules *modules, const char *path, Module *module);

/* Adds the jars of the artifacts, and of all that they need to compile, to the class path. Of two
 * versions the nearer one counts, as in Maven. What is not on this machine is left out. */
void add_dependencies(Modules *modules, Module *module, ArtifactList direct);

#endif
