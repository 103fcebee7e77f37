@dataclass
class Size:
    width: int
    height: int


def run():
    log()
