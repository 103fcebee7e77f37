#include <stdio.h>
#include <string.h>

#define LIMIT 16

struct queue {
    int items[LIMIT];
    int count;
};

static int room(const struct queue *q)
{
    return LIMIT - q->count;
}

int push(struct queue *q, int item)
{
    if (room(q) == 0)
        return -1;
    q->items[q->count] = item;
    q->count++;
<<<<<<< left
    puts("pushed");
=======
    memset(q, 0, sizeof *q);
>>>>>>> right
    return 0;
}

void show(const struct queue *q)
{
    for (int i = 0; i < q->count; i++) {
        printf("%d\n", q->items[i]);
    }
    fflush(stdout);
}
