int used;
static int pad(void) { return 1; }
