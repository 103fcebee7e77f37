int used;
static int pad() { return 1; }
