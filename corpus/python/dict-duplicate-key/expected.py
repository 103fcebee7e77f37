DEFAULTS = {
    "workers": 4,
<<<<<<< left
    "timeout": 10,
=======
    'timeout': 45,
>>>>>>> right
    "queue": "default",
    "log_level": "info",
    "log_format": "plain",
    "retries": 3,
    "compress": False,
}
