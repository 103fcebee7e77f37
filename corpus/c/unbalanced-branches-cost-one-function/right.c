#ifdef WIDE
int scale(long value) {
#else
int scale(int value) {
#endif
    return value * 2;
}

int one(void) { return 1; }
const char *name(void) { return "scale"; }
