from os import getcwd, \
    getpid
