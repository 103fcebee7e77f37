class Size(NamedTuple):
    width: int
    height: int
    depth: int


def run():
    log()
<<<<<<< left
=======
    show(Size(4, 3))
>>>>>>> right
