/* JSON-RPC messages in the Language Server Protocol's frames, on a pair of file descriptors. */
#ifndef BOHNE_LSP_TRANSPORT_H
#define BOHNE_LSP_TRANSPORT_H

#include <jansson.h>
#include <stdbool.h>

typedef struct {
    int input;
    int output;
    char *unread; /* what has arrived and is not yet a whole message */
    size_t length;
    size_t capacity;
    bool is_closed; /* the client has gone, or its frames cannot be followed any more */
} Transport;

typedef enum {
    RPC_PARSE_ERROR = -32700,
    RPC_INVALID_REQUEST = -32600,
    RPC_METHOD_NOT_FOUND = -32601,
    RPC_NOT_INITIALISED = -32002,
    RPC_CANCELLED = -32800,
} RpcError;

/* Reads once; blocks unless the input is ready. */
void transport_read(Transport *transport);

/* The next message that has arrived whole, which the caller owns; or NULL. One that is no JSON is
 * answered with an error here. */
json_t *transport_next(Transport *transport);

/* These take over `result` and `parameters`. A NULL result is sent as null. */
void transport_answer(Transport *transport, json_t *id, json_t *result);
void transport_refuse(Transport *transport, json_t *id, RpcError code, const char *reason);
void transport_notify(Transport *transport, const char *method, json_t *parameters);

/* A request whose answer is of no interest. It takes over `parameters`, which may be NULL. */
void transport_ask(Transport *transport, json_int_t id, const char *method, json_t *parameters);

void transport_free(Transport *transport);

#endif
