#ifndef QUEUE_H
#define QUEUE_H

#ifdef __cplusplus
extern "C" {
#endif

struct queue;

int push(struct queue *q, int item);
<<<<<<< left
int peek(struct queue *q);
=======
int peek(struct queue *q, int at);
>>>>>>> right

#ifdef __cplusplus
}
#endif

#endif /* QUEUE_H */
