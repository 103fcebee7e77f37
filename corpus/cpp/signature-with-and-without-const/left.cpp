int used;
int add(const int n) { return used + n; }
