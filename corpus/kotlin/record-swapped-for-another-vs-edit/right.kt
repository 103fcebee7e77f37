val hosts = listOf(
    Host(name = "oak", port = 443),
    Host(name = "elm", port = 80),
)
