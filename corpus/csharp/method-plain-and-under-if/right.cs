class Log {
    int a;
#if WIDE
    int Pad() => 2;
#endif
}
