class Log {
    static int Count = 0;
    static string Stem { get; } = "item";
    static int Size = 0;
    static string Label => Stem;
}
