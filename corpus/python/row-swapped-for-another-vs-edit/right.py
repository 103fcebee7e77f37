HOSTS = [
    ("oak", "eu", 443),
    ("elm", "eu", 80),
]
