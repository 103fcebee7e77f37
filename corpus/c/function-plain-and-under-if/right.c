int used;
#ifdef WIDE
static int pad(void) { return 2; }
#endif
