#ifdef FAST
int low(void) { return 2; }
#endif
