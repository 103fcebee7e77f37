int used;
int next(void) { return used + 1; }
