struct host hosts[] = {
    { "fir", 80 },
    { "elm", 80 },
};
