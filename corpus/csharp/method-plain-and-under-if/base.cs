class Log {
    int a;
}
