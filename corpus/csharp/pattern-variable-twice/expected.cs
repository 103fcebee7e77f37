class Log {
    void Print(object value) {
<<<<<<< left -- pleach: `text` would be declared twice
        if (value is string text) Write(text);
=======
>>>>>>> right
        Open();
        Flush();
<<<<<<< left -- pleach: `text` would be declared twice
=======
        if (value is char[] text) Write(text.Length);
>>>>>>> right
    }
}
