APPS = [
    "a",
    "b",
]
