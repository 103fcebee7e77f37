int widths[8] = {
    [0] = 1,
};
