int used;
extern int timeout;
