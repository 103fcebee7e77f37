#ifdef FAST
int low(void) { return 1; }
#endif
