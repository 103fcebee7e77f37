class Log {
    static int Count = 0;
    static string Stem = "item";
    static string Label(int id) {
        return Stem + id;
    }
}
