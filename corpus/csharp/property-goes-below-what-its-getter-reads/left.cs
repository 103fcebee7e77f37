class Log {
    static int Count = 0;
    static string First { get; } = Label + 1;
    static int Size = 0;
    static string Label => "";
}
