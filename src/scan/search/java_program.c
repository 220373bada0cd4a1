/* The statements of a sequence as a class of their own. */
#include "base/folder.h"
#include "base/replace_file.h"
#include "base/text.h"
#include "scan/search/java_calls.h"

#include <ctype.h>
#include <errno.h>
#include <string.h>

/* One for each method, overloads too. */
static const char *class_name_for(Arena *arena, const Method *method, JavaForm form)
{
    const Class *owner = method->owner;
    const char *name =
        arena_format(arena, "%s.%s", owner->full_name + strlen(owner->package) + !!*owner->package,
                     member_name(method));
    Text text = {.arena = arena};
    text_add(&text, form == JAVA_FORM_PROGRAM ? "Reproduce_" : "");
    for (const unsigned char *at = (const unsigned char *)name; *at; at++)
        text_format(&text, *at == '.' ? "_" : isascii(*at) && isalnum(*at) ? "%c" : "$%02x", *at);
    size_t earlier = 0;
    for (size_t i = 0; i < owner->methods.count && owner->methods.items[i] != method; i++)
        earlier += strcmp(owner->methods.items[i]->name, method->name) == 0;
    if (earlier > 0)
        text_format(&text, "_%zu", earlier + 1);
    text_add(&text, form == JAVA_FORM_JUNIT ? "_Test" : "");
    return text_string(&text);
}

static void add_statements(Text *text, StringList statements, int indent)
{
    for (size_t i = 0; i < statements.count; i++)
        text_format(text, "%*s%s\n", indent, "", statements.items[i]);
}

static void add_program(Text *text, const char *name, const Fault *fault, StringList statements)
{
    text_format(text, "public class %s {\n", name);
    text_add(text,
             "    public static void main(java.lang.String[] arguments) throws Throwable {\n");
    if (fault->obligation.kind == OBLIGATION_ASSERTION)
        text_format(text, "        %s.class.getClassLoader().setDefaultAssertionStatus(true);\n",
                    name);
    if (fault->obligation.kind == OBLIGATION_TERMINATION)
        text_add(text,
                 "        Thread watch = new Thread(() -> {\n"
                 "            try { Thread.sleep(2000); } catch (InterruptedException e) { }\n"
                 "            System.err.println(\"the last call does not end\");\n"
                 "            Runtime.getRuntime().halt(1);\n"
                 "        });\n"
                 "        watch.setDaemon(true);\n"
                 "        watch.start();\n");
    add_statements(text, statements, 8);
    text_add(text, "    }\n}\n");
}

static void add_test(Text *text, const char *name, const Fault *fault, StringList statements)
{
    text_format(text, "class %s {\n    @org.junit.jupiter.api.Test\n", name);
    text_add(text, "    void doesNotFault() throws Throwable {\n");
    bool is_endless = fault->obligation.kind == OBLIGATION_TERMINATION;
    if (is_endless)
        text_add(text, "        org.junit.jupiter.api.Assertions.assertTimeoutPreemptively(\n"
                       "                java.time.Duration.ofSeconds(2), () -> {\n");
    add_statements(text, statements, is_endless ? 12 : 8);
    text_add(text, is_endless ? "        });\n    }\n}\n" : "    }\n}\n");
}

/* Java reads an escape \uXXXX anywhere, so the file compiles in every encoding. */
static const char *in_ascii(Arena *arena, const char *bytes)
{
    Text text = {.arena = arena};
    for (size_t left = strlen(bytes); left > 0;) {
        uint32_t point = 0;
        size_t size = code_point_at(bytes, left, &point);
        if (point < 0x80)
            text_add_bytes(&text, bytes, 1);
        else if (point < 0x10000)
            text_format(&text, "\\u%04x", point);
        else
            text_format(&text, "\\u%04x\\u%04x", 0xD7C0 + (point >> 10), 0xDC00 + (point & 0x3FF));
        bytes += size;
        left -= size;
    }
    return text_string(&text);
}

const char *write_java_calls(Arena *arena, const Stage *stage, const Fault *fault, JavaForm form,
                             const char *folder, const char **problem)
{
    if (!fault->is_seen_by_jvm) {
        *problem = "a JVM does not check this";
        return NULL;
    }
    const char *name = class_name_for(arena, fault->method, form);
    char *package = arena_format(arena, "%s", stage->subject->class->package);
    Text text = {.arena = arena};
    if (*package)
        text_format(&text, "package %s;\n\n", package);
    text_format(&text, "// Written by bohne scan. The last call fails the %s check on line %d.\n",
                obligation_kind_name(fault->obligation.kind),
                span_position(fault->obligation.span).line);
    text_add(&text, "@SuppressWarnings({\"rawtypes\", \"unchecked\"})\n");
    (form == JAVA_FORM_PROGRAM ? add_program : add_test)(
        &text, name, fault, java_statements(arena, stage, fault->sequence));
    for (char *dot = strchr(package, '.'); dot; dot = strchr(dot, '.'))
        *dot = '/';
    folder = *package ? arena_format(arena, "%s/%s", folder, package) : folder;
    const char *path = arena_format(arena, "%s/%s.java", folder, name);
    const char *ascii = in_ascii(arena, text_string(&text));
    *problem =
        make_folders(folder) ? replace_file(arena, path, ascii, strlen(ascii)) : strerror(errno);
    if (*problem)
        *problem = arena_format(arena, "cannot write %s: %s", path, *problem);
    return *problem ? NULL : path;
}
