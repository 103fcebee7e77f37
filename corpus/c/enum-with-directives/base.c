enum mode {
#ifdef FAST
    QUICK,
#endif
    PLAIN = 4,
    SMALL = 8
};
