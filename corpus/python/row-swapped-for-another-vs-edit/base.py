HOSTS = [
    ("oak", "eu", 80),
    ("elm", "eu", 80),
]
