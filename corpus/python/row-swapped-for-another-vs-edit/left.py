HOSTS = [
    ("fir", "eu", 80),
    ("elm", "eu", 80),
]
