from os import getcwd, \
    getpid, name
