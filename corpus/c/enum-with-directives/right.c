enum mode {
#ifdef FAST
    QUICK,
#endif
    PLAIN = 4,
    SMALL = 16
};
