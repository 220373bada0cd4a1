#include "project/xml.h"

#include <ctype.h>
#include <errno.h>
#include <expat.h>
#include <stdio.h>
#include <string.h>

/* The handlers share the innermost element that is open. */
static void open_element(void *innermost, const char *name, const char **attributes)
{
    (void)attributes;
    XmlElement *parent = *(XmlElement **)innermost;
    Arena *arena = parent->text.arena;
    XmlElement *element = *(XmlElement **)innermost = NEW(arena, XmlElement);
    *element = (XmlElement){arena_string(arena, name, strlen(name)), {.arena = arena}, {0}, parent};
    PUSH(arena, &parent->children, element);
}

static void close_element(void *innermost, const char *name)
{
    (void)name;
    *(XmlElement **)innermost = (*(XmlElement **)innermost)->parent;
}

static void add_text(void *innermost, const char *bytes, int length)
{
    text_add_bytes(&(*(XmlElement **)innermost)->text, bytes, (size_t)length);
}

const XmlElement *xml_read(Arena *arena, const char *path, const char **problem)
{
    FILE *file = fopen(path, "re");
    if (!file) {
        *problem = arena_format(arena, "%s: %s", path, strerror(errno));
        return NULL;
    }
    XmlElement *document = NEW(arena, XmlElement);
    document->text.arena = arena;
    XmlElement *innermost = document;
    XML_Parser parser = XML_ParserCreate(NULL);
    XML_SetUserData(parser, (void *)&innermost);
    XML_SetElementHandler(parser, open_element, close_element);
    XML_SetCharacterDataHandler(parser, add_text);
    bool is_good = true;
    for (size_t size = 1; is_good && size;) {
        char part[16 << 10];
        size = fread(part, 1, sizeof part, file);
        is_good = XML_Parse(parser, part, (int)size, !size) == XML_STATUS_OK;
    }
    if (!is_good)
        *problem = arena_format(arena, "%s:%lu: %s", path, XML_GetCurrentLineNumber(parser),
                                XML_ErrorString(XML_GetErrorCode(parser)));
    XML_ParserFree(parser);
    fclose(file);
    return is_good && document->children.count ? document->children.items[0] : NULL;
}

const XmlElement *xml_find(const XmlElement *element, const char *path)
{
    if (!element || !*path)
        return element;
    size_t length = strcspn(path, "/");
    for (size_t i = 0; i < element->children.count; i++) {
        const XmlElement *child = element->children.items[i];
        if (strncmp(child->name, path, length) == 0 && !child->name[length])
            return xml_find(child, path + length + (path[length] == '/'));
    }
    return NULL;
}

XmlElementList xml_children(const XmlElement *element, const char *path)
{
    element = xml_find(element, path);
    return element ? element->children : (XmlElementList){0};
}

const char *xml_text(const XmlElement *element, const char *path)
{
    element = xml_find(element, path);
    if (!element)
        return NULL;
    const char *start = text_string(&element->text);
    const char *end = start + element->text.length;
    while (start < end && isspace((unsigned char)*start))
        start++;
    while (start < end && isspace((unsigned char)end[-1]))
        end--;
    return arena_string(element->text.arena, start, (size_t)(end - start));
}

bool is_same_text(const char *one, const char *other)
{
    return one && other && strcmp(one, other) == 0;
}
