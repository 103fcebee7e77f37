struct host hosts[] = {
    { "oak", 80 },
    { "elm", 80 },
};
