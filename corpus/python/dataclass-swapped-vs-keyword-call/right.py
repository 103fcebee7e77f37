@dataclass
class Size:
    width: int
    height: int


def run():
    log()
    show(Size(width=4, height=3))
