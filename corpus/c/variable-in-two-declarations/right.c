int used;
int misses = 1;
