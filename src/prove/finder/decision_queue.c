#include "prove/finder/decision_queue.h"

#include <stdlib.h>

DecisionQueue queue_new(void)
{
    return (DecisionQueue){.front = NO_VARIABLE, .back = NO_VARIABLE, .cursor = NO_VARIABLE};
}

void queue_add(Arena *arena, DecisionQueue *queue)
{
    int variable = (int)queue->links.count;
    PUSH(arena, &queue->links, (QueueLink){queue->back, NO_VARIABLE, -(int64_t)variable});
    if (queue->back == NO_VARIABLE)
        queue->front = variable;
    else
        queue->links.items[queue->back].after = variable;
    queue->back = variable;
    queue_unassign(queue, variable);
}

static void move_to_front(DecisionQueue *queue, int variable)
{
    QueueLink *links = queue->links.items;
    QueueLink link = links[variable];
    if (link.before == NO_VARIABLE)
        return;
    if (queue->cursor == variable)
        queue->cursor = link.after;
    links[link.before].after = link.after;
    if (link.after == NO_VARIABLE)
        queue->back = link.before;
    else
        links[link.after].before = link.before;
    links[variable] = (QueueLink){NO_VARIABLE, queue->front, links[queue->front].stamp + 1};
    links[queue->front].before = variable;
    queue->front = variable;
}

static int compare_stamps(const void *left, const void *right, void *links)
{
    int64_t one = ((const QueueLink *)links)[*(const int *)left].stamp;
    int64_t other = ((const QueueLink *)links)[*(const int *)right].stamp;
    return (one > other) - (one < other);
}

void queue_bump(DecisionQueue *queue, IntList variables)
{
    qsort_r(variables.items, variables.count, sizeof(int), compare_stamps, queue->links.items);
    for (size_t i = 0; i < variables.count; i++)
        move_to_front(queue, variables.items[i]);
}
