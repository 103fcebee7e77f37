const char *names[] = {
#ifdef FAST
    "fast",
#endif
    "simple",
    "tiny",
};
