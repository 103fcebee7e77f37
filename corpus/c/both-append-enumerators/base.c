enum state {
    IDLE,
    BUSY,
};
