#include "verify/schedule/selection.h"

#include <stdlib.h>
#include <string.h>

static bool is_equal_but_for_blanks(const char *left, const char *right)
{
    for (;; left++, right++) {
        left += strspn(left, " ");
        right += strspn(right, " ");
        if (*left != *right || !*left)
            return *left == *right;
    }
}

/* The name or the signature, each with or without the package. */
static bool method_is_named(const Method *method, const char *name)
{
    const char *parameters = method->signature + strcspn(method->signature, "(");
    size_t length = strcspn(name, "(");
    if (name[length] && !is_equal_but_for_blanks(name + length, parameters))
        return false;
    if (strlen(method->name) == length && memcmp(method->name, name, length) == 0)
        return true;
    return (size_t)(parameters - method->signature) == length &&
           memcmp(method->signature, name, length) == 0;
}

static bool class_is_named(const Class *class, const char *name)
{
    return strcmp(class->name, name) == 0 || strcmp(class->full_name, name) == 0;
}

static void report_no_match(Session *session, const char *what, const char *name, StringList names)
{
    const char *closest = closest_name(name, names);
    for (size_t i = 0; i < names.count && !closest; i++) {
        const char *dot = strrchr(names.items[i], '.');
        if (dot && strcmp(dot + 1, name) == 0)
            closest = names.items[i];
    }
    const char *hint = closest ? arena_format(session->arena, "; did you mean %s?", closest) : "";
    diagnose(&session->diagnostics, SEVERITY_ERROR, (Span){0}, "no %s is named %s%s", what, name,
             hint);
}

static void choose_named(Session *session, const char *name, Table *chosen)
{
    StringList names = {0};
    bool found = false;
    ClassList classes = session->program->classes;
    for (size_t i = 0; i < classes.count; i++) {
        MethodList methods = classes.items[i]->methods;
        for (size_t j = 0; j < methods.count && !classes.items[i]->is_library; j++) {
            Method *method = methods.items[j];
            PUSH(session->arena, &names, strchr(name, '(') ? method->signature : method->name);
            if (!method_is_named(method, name))
                continue;
            found = true;
            if (method->body || method->unsupported)
                table_put(session->arena, chosen, method, method);
        }
    }
    if (!found)
        report_no_match(session, "method", name, names);
}

static void choose_class(Session *session, const char *name, MethodList usual, Table *chosen)
{
    StringList names = {0};
    bool found = false;
    ClassList classes = session->program->classes;
    for (size_t i = 0; i < classes.count; i++) {
        if (classes.items[i]->is_library)
            continue;
        PUSH(session->arena, &names, classes.items[i]->name);
        found = found || class_is_named(classes.items[i], name);
    }
    if (!found)
        report_no_match(session, "class", name, names);
    for (size_t i = 0; i < usual.count; i++)
        if (class_is_named(usual.items[i]->owner, name))
            table_put(session->arena, chosen, usual.items[i], usual.items[i]);
}

static MethodList list_chosen(Session *session, const Table *chosen)
{
    MethodList ordered = {0};
    ClassList classes = session->program->classes;
    for (size_t i = 0; i < classes.count; i++) {
        MethodList methods = classes.items[i]->methods;
        for (size_t j = 0; j < methods.count; j++)
            if (table_get(chosen, methods.items[j]))
                PUSH(session->arena, &ordered, methods.items[j]);
    }
    return ordered;
}

/* `sources` takes each source to its slot in the session's list. */
static int compare_places(const void *left, const void *right, void *sources)
{
    const Method *one = *(Method *const *)left;
    const Method *other = *(Method *const *)right;
    if (one->span.source != other->span.source)
        return table_get(sources, one->span.source) < table_get(sources, other->span.source) ? -1
                                                                                             : 1;
    if (one->span.start != other->span.start)
        return one->span.start < other->span.start ? -1 : 1;
    return strcmp(one->signature, other->signature);
}

static MethodList in_source_order(Session *session, MethodList methods)
{
    Table sources = {0};
    for (size_t i = 0; i < session->sources.count; i++)
        table_put(session->arena, &sources, session->sources.items[i],
                  (const void *)&session->sources.items[i]);
    Method **items = (Method **)arena_copy(session->arena, (const void *)methods.items,
                                           methods.count * sizeof(Method *));
    qsort_r((void *)items, methods.count, sizeof(Method *), compare_places, &sources);
    return (MethodList){items, methods.count, methods.count};
}

/* By FNV-1a of the name, so that a thing stays in its shard when others come and go. */
bool is_in_shard(const Selection *selection, const char *name)
{
    uint64_t hash = UINT64_C(0xcbf29ce484222325);
    for (const char *byte = name; *byte; byte++)
        hash = (hash ^ (unsigned char)*byte) * UINT64_C(0x100000001b3);
    return !selection->shards ||
           1 + (int)((hash ^ hash >> 32) % (uint64_t)selection->shards) == selection->shard;
}

MethodList select_among(Session *session, const Selection *selection, MethodList methods)
{
    if (selection->methods.count || selection->classes.count) {
        Table chosen = {0};
        for (size_t i = 0; i < selection->methods.count; i++)
            choose_named(session, selection->methods.items[i], &chosen);
        for (size_t i = 0; i < selection->classes.count; i++)
            choose_class(session, selection->classes.items[i], methods, &chosen);
        methods = list_chosen(session, &chosen);
    }
    if (!methods.count && !session->diagnostics.errors)
        diagnose(&session->diagnostics, SEVERITY_ERROR, (Span){0},
                 "there is no method with a body to verify");
    if (session_is_stopped(session))
        return (MethodList){0};
    return in_source_order(session, methods);
}

MethodList select_methods(Session *session, const Selection *selection)
{
    bool needs_usual = selection->classes.count || !selection->methods.count;
    MethodList methods =
        select_among(session, selection,
                     needs_usual ? methods_to_verify(session->specifications) : (MethodList){0});
    MethodList shard = {0};
    for (size_t i = 0; i < methods.count; i++)
        if (is_in_shard(selection, methods.items[i]->signature))
            PUSH(session->arena, &shard, methods.items[i]);
    return shard;
}
