import itertools

codes = itertools.count()
OPEN = next(codes)
CLOSE = next(codes)
