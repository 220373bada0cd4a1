#include "front/java/lower/heirs.h"

#include "front/java/classfile/compiled.h"
#include "program/library.h"

static bool has_own_method(const Class *class)
{
    while (class && !class->is_library &&
           !declares_method(((const ClassEntry *)class)->declaration) && !class->interfaces.count)
        class = class->super;
    return class && !class->is_library;
}

static bool declares(Checker *checker, ClassEntry *entry, const char *name)
{
    return java_own_methods(checker, entry, java_intern(&checker->words, name));
}

static bool is_of_kind(Checker *checker, ClassEntry *entry, HeirKind kind)
{
    if (kind == HEIR_UNSEEN)
        return entry->missing_ancestors.count > 0 || entry->has_missing_superclass;
    if (kind == HEIR_PRINTER)
        return declares(checker, entry, "printf") || declares(checker, entry, "format");
    if (kind == HEIR_COLLECTION)
        return class_extends_named(&entry->class, "java.util.Collection") &&
               has_own_method(&entry->class);
    return class_extends_named(&entry->class, "java.util.Formattable") ||
           (entry->missing_ancestors.count > 0 && declares(checker, entry, "formatTo"));
}

static bool answers(const ClassEntry *entry, const HeirQuestion *question)
{
    bool is_subtype = class_is_subtype(&entry->class, question->class);
    if (question->kind != HEIR_UNSEEN)
        return is_subtype;
    return !is_subtype && (question->class->is_interface ? entry->missing_ancestors.count > 0
                                                         : entry->has_missing_superclass);
}

static const ClassEntry *find_heir(Checker *checker, const HeirQuestion *question)
{
    Heirs *heirs = &checker->heirs[question->kind];
    for (; heirs->sifted < checker->user_classes.count; heirs->sifted++) {
        ClassEntry *entry = checker->user_classes.items[heirs->sifted];
        if (entry->declaration->name)
            java_extend_class(checker, entry);
        if (is_of_kind(checker, entry, question->kind))
            PUSH(checker->arena, &heirs->classes, entry);
    }
    for (size_t i = 0; i < heirs->classes.count; i++)
        if (answers(heirs->classes.items[i], question))
            return heirs->classes.items[i];
    return NULL;
}

/* A loop can do with an iterator instead, if it is told in time. */
void java_foresee_heirs(Checker *checker, const TypeScope *file)
{
    SyntaxList written = file->unit->local_supertypes;
    for (size_t i = 0; i < written.count; i++) {
        const Syntax *syntax = written.items[i];
        const JavaType *type = syntax->kind == SYNTAX_NAMED_TYPE && !syntax->left
                                   ? java_find_type(checker, file, syntax->name)
                                   : NULL;
        if (!type)
            continue;
        java_extend_class(checker, class_entry(type->class));
        if (class_extends_named(type->class, "java.util.Collection"))
            PUSH(checker->arena, &checker->heirs[HEIR_COLLECTION].classes,
                 class_entry(type->class));
    }
}

bool java_has_heir(Lowering *lowering, Span span, HeirKind kind, const Class *class)
{
    HeirQuestion question = {kind, class, lowering->method, span};
    if (!class || (class->is_library && class->is_final))
        return false;
    if (find_heir(lowering->checker, &question))
        return true;
    if (!lowering->entry->dialect && !lowering->class->class.is_library)
        PUSH(lowering->arena, &lowering->checker->heir_questions, question);
    return false;
}

void java_check_heirs(Checker *checker)
{
    static const char *const reasons[HEIR_KINDS] = {
        [HEIR_COLLECTION] = "a loop over a collection that may be a",
        [HEIR_FORMATTABLE] = "a format of what may be the Formattable",
        [HEIR_PRINTER] = "a format that may be printed by a",
        [HEIR_UNSEEN] = "a test for a class that may be a missing supertype of"};
    for (size_t i = 0; i < checker->heir_questions.count; i++) {
        const HeirQuestion *question = &checker->heir_questions.items[i];
        const ClassEntry *heir = find_heir(checker, question);
        if (heir)
            java_refuse_method(
                question->method, question->span,
                arena_format(checker->arena, "%s %s", reasons[question->kind], heir->class.name));
    }
}
