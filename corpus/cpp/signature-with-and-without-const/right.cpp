int used;
int add(int n) { return used += n; }
