DEFAULTS = {
    "workers": 4,
<<<<<<< left -- pleach: both sides added `DEFAULTS.timeout`, differently: left has `"timeout": 10`, right `'timeout': 45`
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
