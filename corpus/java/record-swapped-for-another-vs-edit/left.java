class Hosts {
    Host[] all = {
        new Host("fir", 80),
        new Host("elm", 80),
    };
}
