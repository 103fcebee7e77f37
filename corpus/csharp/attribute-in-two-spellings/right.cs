class Log {
    [System.ObsoleteAttribute]
    void Print() { }
}
