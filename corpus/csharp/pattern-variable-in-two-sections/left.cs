class Log {
    void Print(object value) {
        switch (value) {
            case Uri it: Write(it); break;
            case Guid id: Write(id); break;
            case Task task: Write(task); break;
        }
    }
}
