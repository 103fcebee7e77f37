#include <stdio.h>
#include <string.h>

#define LIMIT 16

struct queue {
    int items[LIMIT];
    int length;
};

static int room(const struct queue *q)
{
    return LIMIT - q->length;
}

int push(struct queue *q, int item)
{
    if (room(q) == 0)
        return -1;
    q->items[q->length] = item;
    q->length++;
    return 0;
}

void show(const struct queue *q)
{
    for (int i = 0; i < q->length; i++) {
        printf("%d\n", q->items[i]);
    }
    fflush(stdout);
}

void clear(struct queue *q)
{
<<<<<<< left -- pleach: `count` is now `length`
=======
    q->count = 0;
>>>>>>> right
}
