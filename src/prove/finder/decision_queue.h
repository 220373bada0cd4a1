/* Which variable to decide next: the unassigned one that was last in a conflict (VMTF; Biere and
 * Fröhlich, SAT 2015). A new variable goes to the back, so the last model is rebuilt before it. */
#ifndef BOHNE_PROVE_FINDER_DECISION_QUEUE_H
#define BOHNE_PROVE_FINDER_DECISION_QUEUE_H

#include "base/vector.h"

#include <stdint.h>

enum { NO_VARIABLE = -1 };

typedef VECTOR(int) IntList;

typedef struct {
    int before;
    int after;
    int64_t stamp; /* falls from the front to the back */
} QueueLink;

typedef struct {
    VECTOR(QueueLink) links; /* by variable */
    int front;
    int back;
    int cursor; /* all variables before it are assigned */
} DecisionQueue;

DecisionQueue queue_new(void);

/* Variables are numbered from 0, in the order in which they are added. */
void queue_add(Arena *arena, DecisionQueue *queue);

/* Moves assigned variables to the front, in their present order. Sorts the list. */
void queue_bump(DecisionQueue *queue, IntList variables);

static inline void queue_unassign(DecisionQueue *queue, int variable)
{
    if (queue->cursor == NO_VARIABLE ||
        queue->links.items[variable].stamp > queue->links.items[queue->cursor].stamp)
        queue->cursor = variable;
}

#endif
