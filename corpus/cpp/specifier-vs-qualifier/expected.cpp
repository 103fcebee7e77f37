class File {
public:
    void open();
    void close();
    virtual void flush() noexcept;
    void reset();
    void retry();
};
