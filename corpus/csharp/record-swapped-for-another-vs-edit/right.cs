class Hosts
{
    Host[] all = {
        new Host { Name = "oak", Port = 443 },
        new Host { Name = "elm", Port = 80 },
    };
}
