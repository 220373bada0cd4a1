/* What a client does, as data, and a player that does it in the interpreter. */
#ifndef BOHNE_SCAN_SEARCH_SEQUENCE_H
#define BOHNE_SCAN_SEARCH_SEQUENCE_H

#include "concrete/run/client.h"
#include "scan/precondition.h"
#include "scan/search/collections.h"

typedef enum {
    ARGUMENT_NUMBER,     /* or a Boolean */
    ARGUMENT_BOX,        /* `valueOf` of the number; every key is an Integer */
    ARGUMENT_STRING,     /* the literal that has this number */
    ARGUMENT_STATIC,     /* the constant of an enum */
    ARGUMENT_COMPARATOR, /* one that orders Integers by value, and puts all else with 0 */
    ARGUMENT_HELD,       /* what the action with this number gave */
} ArgumentKind;

typedef struct {
    ArgumentKind kind;
    Value number;
    Method *boxing;
    const Field *field;
} Argument;

typedef VECTOR(Argument) ArgumentList;

typedef enum {
    ACTION_CALL,       /* the receiver, if it takes one that exists; then the arguments */
    ACTION_ARRAY,      /* a new one, of the elements */
    ACTION_COLLECTION, /* likewise */
    ACTION_WRITE,      /* an array, an index and a value */
} ActionKind;

typedef struct {
    ActionKind kind;
    Value number; /* stays the same when other actions go */
    Method *method;
    const JavaType *type; /* of the variable that holds what it gives, or NULL */
    ArgumentList arguments;
    bool throws; /* on purpose, when it was last played */
} Action;

typedef VECTOR(Action) Sequence;

/* What all plays of one scan share. */
typedef struct {
    Specifications *specifications;
    const Subject *subject;
    const IntegerUses *uses;
    const RunSlice *slice;
    RunSettings settings;
    Table preconditions; /* by entry point, its PreconditionList */
    bool keeps_tally;    /* the calls are trials */
    size_t effort;
    const JavaType *string;
} Stage;

Stage *stage_new(Arena *arena, Specifications *specifications, const Subject *subject,
                 const Options *options);
PreconditionList stage_preconditions(const Stage *stage, const Method *method);

/* The `valueOf` that makes a value of the type, or NULL. */
Method *boxing_for(const Program *program, const JavaType *type);
bool java_is_string(const JavaType *type);

/* The text of a string argument, without its quotes. */
const char *string_argument(Value number);

typedef struct {
    Value number; /* of the action */
    Value object;
    const JavaType *type;
} Held;

typedef struct {
    Arena *arena;
    Stage *stage;
    Client *client; /* NULL if the classes cannot be initialised */
    VECTOR(Held) held;
    PreconditionList broken; /* of those that are not adopted; the latest call's come last */
    CallOutcome last;
    bool records_steps;
    Value comparator;  /* once one is passed */
    ObjectSet ranked;  /* the Integers that it knows */
    bool is_misranked; /* it may have been asked about another */
} Player;

typedef enum {
    PLAY_DONE,
    PLAY_REFUSED, /* no client can do that, or none may; nothing has changed */
    PLAY_FAULT,
    PLAY_LOST, /* the interpreter cannot go on */
} Play;

Player *player_new(Arena *arena, Stage *stage);
Play play_action(Player *player, Action *action);

/* Plays up to the first action that is not done, and leaves the number of those played in `count`.
 * The last one has its steps recorded, if that is asked for. */
Play play_sequence(Player *player, Sequence sequence, bool records_steps, size_t *count);

/* Whether the method can be called on the object, through a variable of its type. */
bool can_receive(const Player *player, const Held *held, Method *method);

/* Whether a client may pass it for a parameter of the type. */
bool can_pass(const Player *player, const Held *held, const JavaType *type);

#endif
