class Log {
    void Print(object value) {
        Open();
        Flush();
        if (value is char[] text) Write(text.Length);
    }
}
