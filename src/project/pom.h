/* A Maven project file, with what it inherits from its parents. Profiles are not read. */
#ifndef BOHNE_PROJECT_POM_H
#define BOHNE_PROJECT_POM_H

#include "project/repository.h"
#include "project/xml.h"

typedef struct Pom Pom;
struct Pom {
    const char *folder;
    const XmlElement *project;
    const Pom *parent; /* or NULL */
};

/* NULL if `path` is, or if the file is damaged; a warning then says where. */
const Pom *pom_read(Modules *modules, const char *path);

/* The text at `path` below an element of the file or of a parent, with each ${property} put in.
 * NULL if there is none, or if it has a property that the files do not give. */
const char *pom_text(Arena *arena, const Pom *pom, const XmlElement *element, const char *path);

/* Likewise, below the root of the nearest of the file and its parents that has that element. */
const char *pom_setting(Arena *arena, const Pom *pom, const char *path);

/* Of a <dependency> or <parent> element. */
Artifact pom_artifact(Arena *arena, const Pom *pom, const XmlElement *element);

/* What <dependencyManagement> says of the artifact's `detail`, such as "version"; or NULL. */
const char *pom_managed(Modules *modules, const Pom *pom, Artifact artifact, const char *detail);

#endif
