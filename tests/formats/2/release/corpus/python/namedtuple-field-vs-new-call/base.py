class Size(NamedTuple):
    width: int
    height: int


def run():
    log()
