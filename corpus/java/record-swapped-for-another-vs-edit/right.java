class Hosts {
    Host[] all = {
        new Host("oak", 443),
        new Host("elm", 80),
    };
}
