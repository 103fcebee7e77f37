HOSTS = [
    Host(name="fir", port=80),
    Host(name="elm", port=80),
]
