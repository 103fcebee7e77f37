APPS = [
    "a",
]
