class Log {
    static int Count = 0;
    static string First = Label(1);
    static string Label(int id) {
        return "" + id;
    }
}
