enum mode {
#ifdef FAST
    QUICK,
#endif
    PLAIN = 5,
    SMALL = 16
};
