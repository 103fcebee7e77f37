def read(parts):
    return {
        "version": parts.pop(),
<<<<<<< left -- pleach: both sides added code here that acts on `parts`, so the order may matter
        "flags": parts.pop(),
=======
        "length": parts.pop(),
>>>>>>> right
    }
