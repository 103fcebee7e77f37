class Log {
    void run(Sink sink) {
        sink.write("up");
    }
}
