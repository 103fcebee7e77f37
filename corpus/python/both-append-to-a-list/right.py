APPS = [
    "a",
    "c",
]
