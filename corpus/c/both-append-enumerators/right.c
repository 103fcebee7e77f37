enum state {
    IDLE,
    BUSY,
    FAILED,
};
