/* The libraries that Maven and Gradle have downloaded to this machine. */
#ifndef BOHNE_PROJECT_REPOSITORY_H
#define BOHNE_PROJECT_REPOSITORY_H

#include "project/module.h"

typedef struct {
    const char *group;
    const char *name;
    const char *version; /* NULL if the build file leaves it to something that is not read */
} Artifact;

typedef VECTOR(Artifact) ArtifactList;

/* The artifact's "jar" or "pom", or NULL. Without a version, there must be just one. */
const char *repository_file(Modules *modules, Artifact artifact, const char *extension);

#endif
