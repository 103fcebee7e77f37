class Hosts
{
    Host[] all = {
        new Host { Name = "oak", Port = 80 },
        new Host { Name = "elm", Port = 80 },
    };
}
