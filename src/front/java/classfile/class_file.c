#include "front/java/classfile/class_file.h"

#include "base/text.h"
#include "front/java/classfile/signature.h"

#include <string.h>

typedef enum {
    CONSTANT_TEXT = 1,
    CONSTANT_INT = 3,
    CONSTANT_FLOAT,
    CONSTANT_LONG,
    CONSTANT_DOUBLE,
    CONSTANT_CLASS,
    CONSTANT_STRING,
} ConstantTag;

/* After any fault, the reader stays at the end and gives zeros. */
typedef struct {
    Arena *arena;
    Bytes bytes;
    size_t at;
    uint32_t *constants; /* where each one's tag is; 0 for none */
    size_t constant_count;
    bool is_damaged;
} Reader;

static void fail(Reader *reader)
{
    reader->is_damaged = true;
    reader->at = reader->bytes.length;
}

static void skip(Reader *reader, size_t length)
{
    if (length > reader->bytes.length - reader->at)
        fail(reader);
    else
        reader->at += length;
}

static uint64_t number_at(const Reader *reader, size_t at, size_t length)
{
    uint64_t number = 0;
    for (size_t i = 0; i < length; i++)
        number = number << 8 | reader->bytes.start[at + i];
    return number;
}

static size_t read_number(Reader *reader, size_t length)
{
    skip(reader, length);
    return reader->is_damaged ? 0 : number_at(reader, reader->at - length, length);
}

static void read_constants(Reader *reader)
{
    static const uint8_t sizes[] = {0, 2, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2};
    reader->constant_count = read_number(reader, 2);
    reader->constants = NEW_ARRAY(reader->arena, uint32_t, reader->constant_count);
    for (size_t i = 1; i < reader->constant_count && !reader->is_damaged; i++) {
        reader->constants[i] = (uint32_t)reader->at;
        size_t tag = read_number(reader, 1);
        if (tag >= COUNT_OF(sizes) || sizes[tag] == 0)
            fail(reader);
        else
            skip(reader, tag == CONSTANT_TEXT ? read_number(reader, 2) : sizes[tag]);
        i += tag == CONSTANT_LONG || tag == CONSTANT_DOUBLE;
    }
}

static unsigned tag_of(const Reader *reader, size_t index)
{
    bool exists = !reader->is_damaged && index < reader->constant_count && reader->constants[index];
    return exists ? reader->bytes.start[reader->constants[index]] : 0;
}

static Bytes text_of(Reader *reader, size_t index)
{
    if (tag_of(reader, index) != CONSTANT_TEXT) {
        fail(reader);
        return (Bytes){(const uint8_t *)"", 0};
    }
    size_t at = reader->constants[index] + 1;
    return (Bytes){reader->bytes.start + at + 2, number_at(reader, at, 2)};
}

static const char *string_of(Reader *reader, size_t index)
{
    Bytes text = text_of(reader, index);
    return arena_string(reader->arena, (const char *)text.start, text.length);
}

static const char *class_of(Reader *reader, size_t index)
{
    bool is_class = tag_of(reader, index) == CONSTANT_CLASS;
    return string_of(reader, is_class ? number_at(reader, reader->constants[index] + 1, 2) : 0);
}

static bool spells(Bytes text, const char *word)
{
    return text.length == strlen(word) && memcmp(text.start, word, text.length) == 0;
}

static void read_constant_value(Reader *reader, CompiledMember *field)
{
    size_t index = read_number(reader, 2);
    unsigned tag = tag_of(reader, index);
    if (tag == CONSTANT_STRING)
        field->text = string_of(reader, number_at(reader, reader->constants[index] + 1, 2));
    field->has_number = tag >= CONSTANT_INT && tag <= CONSTANT_DOUBLE;
    if (!field->has_number)
        return;
    uint64_t bits = number_at(reader, reader->constants[index] + 1, tag >= CONSTANT_LONG ? 8 : 4);
    field->number = tag == CONSTANT_INT ? (int32_t)bits : (int64_t)bits;
}

static void read_inner_classes(Reader *reader, ClassFile *file)
{
    for (size_t left = read_number(reader, 2); left > 0 && !reader->is_damaged; left--) {
        const char *inner = class_of(reader, read_number(reader, 2));
        size_t outer = read_number(reader, 2);
        size_t name = read_number(reader, 2);
        unsigned flags = (unsigned)read_number(reader, 2);
        if (strcmp(inner, file->name) == 0) {
            file->is_nested = true;
            file->flags = flags;
        } else if (outer && name && strcmp(class_of(reader, outer), file->name) == 0) {
            PUSH(reader->arena, &file->member_classes, string_of(reader, name));
        }
    }
}

/* Those of a member, or with a `file` those of the class. */
static void read_attributes(Reader *reader, CompiledMember *member, ClassFile *file)
{
    for (size_t left = read_number(reader, 2); left > 0 && !reader->is_damaged; left--) {
        Bytes name = text_of(reader, read_number(reader, 2));
        size_t length = read_number(reader, 4);
        size_t start = reader->at;
        if (spells(name, "Signature")) {
            member->signature = string_of(reader, read_number(reader, 2));
            member->is_generic = true;
        } else if (spells(name, "ConstantValue")) {
            read_constant_value(reader, member);
        } else if (spells(name, "Exceptions")) {
            for (size_t count = read_number(reader, 2); count > 0; count--)
                PUSH(reader->arena, &member->exceptions, class_of(reader, read_number(reader, 2)));
        } else if (spells(name, "Synthetic")) {
            member->flags |= FLAG_SYNTHETIC;
        } else if (file && spells(name, "InnerClasses")) {
            read_inner_classes(reader, file);
        }
        if (!reader->is_damaged)
            reader->at = start;
        skip(reader, length);
    }
}

static CompiledMemberList read_members(Reader *reader, SignatureKind kind, ClassFile *file)
{
    CompiledMemberList members = {0};
    for (size_t left = read_number(reader, 2); left > 0 && !reader->is_damaged; left--) {
        CompiledMember member = {.flags = (unsigned)read_number(reader, 2)};
        size_t name = read_number(reader, 2);
        size_t descriptor = read_number(reader, 2);
        read_attributes(reader, &member, NULL);
        if (kind == SIGNATURE_FIELD &&
            (member.flags & (FLAG_PRIVATE | FLAG_SYNTHETIC)) == FLAG_PRIVATE)
            PUSH(reader->arena, &file->private_fields, string_of(reader, name));
        if (member.flags & (FLAG_PRIVATE | FLAG_SYNTHETIC) ||
            spells(text_of(reader, name), "<clinit>"))
            continue;
        member.name = string_of(reader, name);
        if (!member.signature)
            member.signature = string_of(reader, descriptor);
        if (!signature_is_valid(kind, member.signature))
            fail(reader);
        PUSH(reader->arena, &members, member);
    }
    return members;
}

const ClassFile *class_file_read(Arena *arena, Bytes bytes)
{
    Reader reader = {.arena = arena, .bytes = bytes};
    ClassFile *file = NEW(arena, ClassFile);
    if (read_number(&reader, 4) != 0xCAFEBABE)
        return NULL;
    skip(&reader, 4);
    read_constants(&reader);
    file->flags = (unsigned)read_number(&reader, 2);
    file->name = class_of(&reader, read_number(&reader, 2));
    size_t super = read_number(&reader, 2);
    Text supertypes = {.arena = arena};
    text_format(&supertypes, "L%s;", super ? class_of(&reader, super) : "java/lang/Object");
    for (size_t left = read_number(&reader, 2); left > 0 && !reader.is_damaged; left--)
        text_format(&supertypes, "L%s;", class_of(&reader, read_number(&reader, 2)));
    file->fields = read_members(&reader, SIGNATURE_FIELD, file);
    file->methods = read_members(&reader, SIGNATURE_METHOD, file);
    CompiledMember class = {.signature = text_string(&supertypes)};
    read_attributes(&reader, &class, file);
    file->signature = class.signature;
    return !reader.is_damaged && signature_is_valid(SIGNATURE_CLASS, file->signature) ? file : NULL;
}
