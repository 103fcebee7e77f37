class Log {
    static int Count = 0;
    static string Label(int id) {
        return "" + id;
    }
}
