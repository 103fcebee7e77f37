class Log {
    void Print(object value) {
        Open();
        Flush();
    }
}
