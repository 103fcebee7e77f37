class File {
public:
    void open();
    void close();
    void flush() noexcept;
    void reset();
    void retry();
};
