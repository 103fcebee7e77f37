class Log {
    void Print(object value) {
        switch (value) {
            case null: break;
        }
    }
}
