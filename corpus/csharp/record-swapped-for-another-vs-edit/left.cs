class Hosts
{
    Host[] all = {
        new Host { Name = "fir", Port = 80 },
        new Host { Name = "elm", Port = 80 },
    };
}
