#include <stdio.h>
#include <string.h>

#define LIMIT 16

struct queue {
    int items[LIMIT];
    int count;
};

static int room(const struct queue *q, int spare)
{
    return LIMIT - spare - q->count;
}

int push(struct queue *q, int item)
{
    if (room(q, 1) == 0)
        return -1;
    q->items[q->count] = item;
    q->count++;
    return 0;
}

void show(const struct queue *q)
{
    for (int i = 0; i < q->count; i++) {
        printf("%d\n", q->items[i]);
    }
    fflush(stdout);
}

int is_full(const struct queue *q)
{
<<<<<<< left -- pleach: left changed the parameters of `room`, right added a use of it
=======
    return room(q) == 0;
>>>>>>> right
}
