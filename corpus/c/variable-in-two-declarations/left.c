int used;
int hits = 0, misses = 0;
