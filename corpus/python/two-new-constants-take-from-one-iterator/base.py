import itertools

codes = itertools.count()
OPEN = next(codes)
