class Log {
    [Pure, Obsolete]
    void Print() { }
}
