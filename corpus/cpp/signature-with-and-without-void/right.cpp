int used;
int next() { return ++used; }
