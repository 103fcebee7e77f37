enum state {
    IDLE,
    BUSY,
    DONE,
};
