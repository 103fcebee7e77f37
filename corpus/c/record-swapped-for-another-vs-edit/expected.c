struct host hosts[] = {
<<<<<<< left
    { "fir", 80 },
=======
    { "oak", 443 },
>>>>>>> right
    { "elm", 80 },
};
