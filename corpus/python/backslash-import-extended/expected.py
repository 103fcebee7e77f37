from os import getcwd, \
    getpid, name, sep
