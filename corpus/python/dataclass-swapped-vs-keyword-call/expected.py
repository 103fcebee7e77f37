@dataclass
class Size:
    height: int
    width: int


def run():
    log()
    show(Size(width=4, height=3))
