class Log {
    static int Count = 0;
    static string Stem = "item";
    static string First = Label(1);
    static string Label(int id) {
        return Stem + id;
    }
}
