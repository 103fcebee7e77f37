class Log {
    [Obsolete("Use Write")]
    void Print() { }
}
