class Hosts
{
    Host[] all = {
<<<<<<< left
        new Host { Name = "fir", Port = 80 },
=======
        new Host { Name = "oak", Port = 443 },
>>>>>>> right
        new Host { Name = "elm", Port = 80 },
    };
}
