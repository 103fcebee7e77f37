class File {
public:
    void open();
    void close();
<<<<<<< left
    static void flush();
=======
    virtual void flush();
>>>>>>> right
    void reset();
    void retry();
};
