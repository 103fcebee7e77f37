class Size(NamedTuple):
    width: int
    height: int
    depth: int


def run():
    log()
<<<<<<< left -- pleach: left changed the parameters of `Size`, right added a use of it
=======
    show(Size(4, 3))
>>>>>>> right
