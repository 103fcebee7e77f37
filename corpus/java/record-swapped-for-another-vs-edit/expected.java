class Hosts {
    Host[] all = {
<<<<<<< left
        new Host("fir", 80),
=======
        new Host("oak", 443),
>>>>>>> right
        new Host("elm", 80),
    };
}
