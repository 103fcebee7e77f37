class File {
public:
    void open();
    void close();
    void flush();
    void reset(bool hard);
    void retry();
};
