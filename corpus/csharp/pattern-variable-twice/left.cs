class Log {
    void Print(object value) {
        if (value is string text) Write(text);
        Open();
        Flush();
    }
}
