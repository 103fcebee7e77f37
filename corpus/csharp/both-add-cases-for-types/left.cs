class Log {
    void Print(object value) {
        switch (value) {
            case null: break;
            case Stream: Copy(); break;
        }
    }
}
