#ifndef QUEUE_H
#define QUEUE_H

#ifdef __cplusplus
extern "C" {
#endif

struct queue;

int push(struct queue *q, int item);
void show(const struct queue *q, const char *title);

#ifdef __cplusplus
}
#endif

#endif /* QUEUE_H */
