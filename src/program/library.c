#include "program/library.h"

#include <string.h>

bool class_is_named(const Class *class, const char *full_name)
{
    return class && class->is_library && strcmp(class->full_name, full_name) == 0;
}

bool class_has_arrays(const Class *class)
{
    return (!class->super && !class->is_interface) ||
           class_is_named(class, "java.lang.Cloneable") ||
           class_is_named(class, "java.io.Serializable");
}

bool class_extends_named(const Class *class, const char *full_name)
{
    for (; class; class = class->super) {
        if (class_is_named(class, full_name))
            return true;
        for (size_t i = 0; i < class->interfaces.count; i++)
            if (class_extends_named(class->interfaces.items[i], full_name))
                return true;
    }
    return false;
}

bool class_is_box(const Class *class)
{
    return class && class->is_library && class->is_final &&
           strcmp(class->package, "java.lang") == 0 &&
           (class_is_named(class->super, "java.lang.Number") ||
            class_is_named(class, "java.lang.Boolean") ||
            class_is_named(class, "java.lang.Character"));
}

bool method_has_own_overrider(const Method *method)
{
    for (size_t i = 0; i < method->overriders.count; i++)
        if (!method->overriders.items[i]->owner->is_library)
            return true;
    return false;
}

bool overrides_the_library(const Method *method)
{
    for (size_t i = 0; i < method->overrides.count; i++)
        if (method->overrides.items[i]->owner->is_library)
            return true;
    return false;
}

bool class_is_value(const Class *class)
{
    return class && class->is_library && class->is_final &&
           !class_is_named(class, "java.lang.Array") &&
           !class_is_named(class, "java.lang.StringBuilder");
}

/* 59 bits of FNV-1a. The keys of boxes leave other remainders by 8. */
int64_t text_key(JavaText text)
{
    uint64_t hash = UINT64_C(0xcbf29ce484222325);
    for (size_t i = 0; i < text.count; i++) {
        hash = (hash ^ (text.items[i] & 0xFFU)) * UINT64_C(0x100000001b3);
        hash = (hash ^ (text.items[i] >> 8)) * UINT64_C(0x100000001b3);
    }
    return (int64_t)((hash ^ hash >> 59) << 5 >> 2 | 7);
}
