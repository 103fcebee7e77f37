class File {
public:
    void open();
    void close();
    void flush();
public:
    void reset();
    void retry();
};
