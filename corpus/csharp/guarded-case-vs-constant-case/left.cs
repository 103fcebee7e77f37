class Log {
    void Print(Level level, bool quiet) {
        switch (level) {
            case Level.Error: Ring(); break;
            case Level.Info: Write(); break;
        }
    }
}
