from os import getcwd, \
    getpid, sep
