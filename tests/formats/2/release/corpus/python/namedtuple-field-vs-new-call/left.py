class Size(NamedTuple):
    width: int
    height: int
    depth: int


def run():
    log()
