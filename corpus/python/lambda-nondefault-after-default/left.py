f = lambda a, b=1: 0
