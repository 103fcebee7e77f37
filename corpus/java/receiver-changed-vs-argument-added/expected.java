class Log {
    void run(Sink sink) {
<<<<<<< left
        sink.write("up", 2);
=======
        sink.out.write("up");
>>>>>>> right
    }
}
