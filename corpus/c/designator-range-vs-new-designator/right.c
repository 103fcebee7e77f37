int widths[8] = {
    [0] = 1,
    [3] = 2,
};
