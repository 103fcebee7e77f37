class File {
public:
    void open();
    void close();
    void flush();
private:
    void reset();
    void retry();
};
