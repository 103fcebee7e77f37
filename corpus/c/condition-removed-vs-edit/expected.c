int low(void) { return 2; }
