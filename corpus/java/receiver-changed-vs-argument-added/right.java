class Log {
    void run(Sink sink) {
        sink.out.write("up");
    }
}
