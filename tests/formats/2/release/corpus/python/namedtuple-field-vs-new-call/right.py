class Size(NamedTuple):
    width: int
    height: int


def run():
    log()
    show(Size(4, 3))
