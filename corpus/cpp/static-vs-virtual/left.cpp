class File {
public:
    void open();
    void close();
    static void flush();
    void reset();
    void retry();
};
