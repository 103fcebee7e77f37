class File {
public:
    void open();
    void close();
    void flush();
    int size() const;
private:
    void reset();
    void retry();
};
