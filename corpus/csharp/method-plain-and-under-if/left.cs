class Log {
    int a;
    int Pad() => 1;
}
