/* The field that a class has under a name, its own or inherited (JLS 8.3). */
#include "front/java/classfile/compiled.h"
#include "front/java/lower/lowering.h"

#include <string.h>

static bool has_private_field(const ClassEntry *class, const char *name)
{
    for (size_t i = 0; class->declaration->is_binary && i < class->file->private_fields.count; i++)
        if (strcmp(class->file->private_fields.items[i], name) == 0)
            return true;
    return false;
}

Field *java_find_field(Lowering *lowering, ClassEntry *class, const char *name, bool if_inherited)
{
    java_complete_class(lowering->checker, class);
    const Class *hider = NULL; /* the first that declares the name and does not pass it on */
    for (size_t i = 0; i < class->ancestors.count; i++) {
        ClassEntry *ancestor = class_entry(class->ancestors.items[i]->class);
        Field *field = (Field *)java_own_field(lowering->checker, ancestor, name);
        if (!field && !hider && !lowering->class->class.is_library &&
            has_private_field(ancestor, name))
            hider = &ancestor->class;
        if (!field || (hider && class_is_subtype(hider, field->owner)))
            continue;
        bool is_inherited = java_is_inherited(&class->class, field->owner, field->access);
        /* The library's public instance fields are its model, which only formulas can name. */
        bool is_model = field->owner->is_library && !lowering->class->class.is_library &&
                        !field->is_static && field->access == ACCESS_PUBLIC &&
                        !((const FieldEntry *)field)->declaration->is_binary;
        if (!is_model && (is_inherited || !if_inherited))
            return field;
        if (!hider)
            hider = field->owner;
    }
    ClassList interfaces = java_interfaces_below(lowering->checker, &class->class, hider);
    Field *field = NULL;
    for (size_t i = 0; !field && i < interfaces.count; i++)
        field = java_find_field(lowering, class_entry(interfaces.items[i]), name, if_inherited);
    return field;
}

Field *java_find_field_in_bounds(Lowering *lowering, const JavaType *type, const char *name)
{
    JavaTypeList bounds = full(type)->bounds;
    if (bounds.count == 0)
        return type->class ? java_find_field(lowering, class_entry(type->class), name, true) : NULL;
    Field *field = NULL;
    for (size_t i = 0; !field && i < bounds.count; i++)
        field = java_find_field_in_bounds(lowering, bounds.items[i], name);
    return field;
}
