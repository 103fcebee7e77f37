#ifndef QUEUE_H
#define QUEUE_H

#ifdef __cplusplus
extern "C" {
#endif

struct queue;

int push(struct queue *q, int item);
int pop(struct queue *q);

#ifdef __cplusplus
}
#endif

#endif /* QUEUE_H */
