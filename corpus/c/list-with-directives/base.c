const char *names[] = {
#ifdef FAST
    "fast",
#endif
    "plain",
    "small",
};
