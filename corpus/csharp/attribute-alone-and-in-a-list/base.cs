class Log {
    void Print() { }
}
