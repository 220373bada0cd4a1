#include "lsp/transport.h"

#include "base/fatal.h"
#include "base/source.h"
#include "base/text.h"

#include <ctype.h>
#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    READ_SIZE = 1 << 16,
    LONGEST_HEADER = 1 << 12,
    LONGEST_MESSAGE = 4 * SOURCE_SIZE_LIMIT,
    ESCAPE_LENGTH = 6, /* of \uXXXX */
};

void transport_read(Transport *transport)
{
    if (transport->capacity - transport->length < READ_SIZE) {
        transport->capacity = 2 * transport->length + READ_SIZE;
        char *larger = realloc(transport->unread, transport->capacity);
        if (!larger)
            out_of_memory();
        transport->unread = larger;
    }
    ssize_t count = read(transport->input, transport->unread + transport->length,
                         transport->capacity - transport->length);
    if (count > 0)
        transport->length += (size_t)count;
    else if (count == 0 || (errno != EINTR && errno != EAGAIN))
        transport->is_closed = true;
}

/* The header ends with an empty line. Negative if it states no length. */
static long content_length(const char *header, const char *end)
{
    static const char name[] = "Content-Length:";
    for (const char *line = header; line < end; line = (const char *)rawmemchr(line, '\n') + 1) {
        if (strncasecmp(line, name, strlen(name)) != 0)
            continue;
        const char *digits = line + strlen(name) + strspn(line + strlen(name), " \t");
        return isdigit((unsigned char)*digits) ? strtol(digits, NULL, 10) : -1;
    }
    return -1;
}

static bool is_surrogate_escape(const char *at, const char *second_digits)
{
    return strncasecmp(at, "\\ud", 3) == 0 && at[3] && strchr(second_digits, at[3]) && at[4] &&
           at[5];
}

/* An editor's buffer can hold half of a surrogate pair, which Jansson refuses. U+FFFD takes up
 * the same one column. */
static void mend_surrogates(char *json)
{
    static const char low[] = "cdefCDEF";
    for (char *at = strchr(json, '\\'); at && at[1]; at = strchr(at + 2, '\\')) {
        bool is_high = is_surrogate_escape(at, "89abAB");
        if (is_high && is_surrogate_escape(at + ESCAPE_LENGTH, low))
            at += ESCAPE_LENGTH;
        else if (is_high || is_surrogate_escape(at, low))
            memcpy(at + 2, (char[]){'f', 'f', 'f', 'd'}, 4);
    }
}

static json_t *parse(Transport *transport, const char *body, size_t length)
{
    Text text = {.arena = arena_new()};
    text_add_unicode(&text, body, length);
    text_add(&text, " ");
    mend_surrogates(text.bytes);
    json_error_t error;
    json_t *message = json_loadb(text.bytes, text.length, JSON_ALLOW_NUL, &error);
    arena_free(text.arena);
    if (!message)
        transport_refuse(transport, json_null(), RPC_PARSE_ERROR, "the message is not JSON");
    return message;
}

static json_t *lose_track(Transport *transport)
{
    fprintf(stderr, "bohne: error: the client sent a header without a usable Content-Length\n");
    transport->is_closed = true;
    transport->length = 0;
    return NULL;
}

json_t *transport_next(Transport *transport)
{
    json_t *message = NULL;
    while (!message && transport->length > 0) {
        size_t searched = transport->length < LONGEST_HEADER ? transport->length : LONGEST_HEADER;
        const char *end = memmem(transport->unread, searched, "\r\n\r\n", 4);
        if (!end)
            return searched < LONGEST_HEADER ? NULL : lose_track(transport);
        long length = content_length(transport->unread, end);
        if (length < 0 || length > LONGEST_MESSAGE)
            return lose_track(transport);
        size_t used = (size_t)(end + 4 - transport->unread) + (size_t)length;
        if (transport->length < used)
            return NULL;
        message = parse(transport, end + 4, (size_t)length);
        transport->length -= used;
        memmove(transport->unread, transport->unread + used, transport->length);
    }
    return message;
}

static void write_all(Transport *transport, const char *bytes, size_t length)
{
    while (length > 0) {
        ssize_t count = write(transport->output, bytes, length);
        if (count >= 0) {
            bytes += count;
            length -= (size_t)count;
        } else if (errno == EAGAIN) {
            poll(&(struct pollfd){.fd = transport->output, .events = POLLOUT}, 1, -1);
        } else if (errno != EINTR) {
            transport->is_closed = true;
            return;
        }
    }
}

static void send_message(Transport *transport, json_t *message)
{
    json_object_set_new(message, "jsonrpc", json_string("2.0"));
    char *body = json_dumps(message, JSON_COMPACT);
    REQUIRE(body);
    char header[64];
    snprintf(header, sizeof header, "Content-Length: %zu\r\n\r\n", strlen(body));
    write_all(transport, header, strlen(header));
    write_all(transport, body, strlen(body));
    free(body);
    json_decref(message);
}

void transport_answer(Transport *transport, json_t *id, json_t *result)
{
    send_message(transport, json_pack("{sO so?}", "id", id, "result", result));
}

void transport_refuse(Transport *transport, json_t *id, RpcError code, const char *reason)
{
    send_message(transport,
                 json_pack("{sO s{si ss}}", "id", id, "error", "code", code, "message", reason));
}

void transport_notify(Transport *transport, const char *method, json_t *parameters)
{
    send_message(transport, json_pack("{ss so}", "method", method, "params", parameters));
}

void transport_ask(Transport *transport, json_int_t id, const char *method, json_t *parameters)
{
    send_message(transport,
                 json_pack("{sI ss so*}", "id", id, "method", method, "params", parameters));
}

void transport_free(Transport *transport)
{
    free(transport->unread);
}
