struct host hosts[] = {
    { "oak", 443 },
    { "elm", 80 },
};
