/* An XML file as a tree of elements, without attributes. */
#ifndef BOHNE_PROJECT_XML_H
#define BOHNE_PROJECT_XML_H

#include "base/text.h"
#include "base/vector.h"

typedef struct XmlElement XmlElement;
typedef VECTOR(const XmlElement *) XmlElementList;

struct XmlElement {
    const char *name;
    Text text;
    XmlElementList children;
    XmlElement *parent;
};

/* The root, or NULL with the place and the reason in `problem`. */
const XmlElement *xml_read(Arena *arena, const char *path, const char **problem);

/* A path is names with slashes between them. These three take NULL for an empty element. */
const XmlElement *xml_find(const XmlElement *element, const char *path);
XmlElementList xml_children(const XmlElement *element, const char *path);

/* Without the blanks around it; NULL if there is no such element. */
const char *xml_text(const XmlElement *element, const char *path);

/* False if either is NULL. */
bool is_same_text(const char *one, const char *other);

#endif
