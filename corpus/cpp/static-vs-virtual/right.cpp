class File {
public:
    void open();
    void close();
    virtual void flush();
    void reset();
    void retry();
};
