class Hosts {
    Host[] all = {
        new Host("oak", 80),
        new Host("elm", 80),
    };
}
