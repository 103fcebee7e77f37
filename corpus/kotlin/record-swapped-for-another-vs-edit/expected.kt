val hosts = listOf(
<<<<<<< left
    Host(name = "fir", port = 80),
=======
    Host(name = "oak", port = 443),
>>>>>>> right
    Host(name = "elm", port = 80),
)
