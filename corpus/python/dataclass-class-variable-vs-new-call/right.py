@dataclass
class Size:
    width: int


def run():
    log()
    show(Size(4))
