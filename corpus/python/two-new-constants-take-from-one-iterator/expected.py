import itertools

codes = itertools.count()
OPEN = next(codes)
<<<<<<< left -- pleach: both sides added code here that acts on `codes`, so the order may matter
CLOSE = next(codes)
=======
SAVE = next(codes)
>>>>>>> right
