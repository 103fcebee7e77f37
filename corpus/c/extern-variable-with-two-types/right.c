int used;
extern long timeout;
