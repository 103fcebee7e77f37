HOSTS = [
<<<<<<< left
    ("fir", "eu", 80),
=======
    ("oak", "eu", 443),
>>>>>>> right
    ("elm", "eu", 80),
]
