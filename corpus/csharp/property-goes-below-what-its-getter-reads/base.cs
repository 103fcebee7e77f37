class Log {
    static int Count = 0;
    static int Size = 0;
    static string Label => "";
}
