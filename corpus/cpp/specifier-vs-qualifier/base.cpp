class File {
public:
    void open();
    void close();
    void flush();
    void reset();
    void retry();
};
