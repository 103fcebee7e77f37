class File {
public:
    void open();
    void close();
    void flush();
public:
    void reset(bool hard);
    void retry();
};
