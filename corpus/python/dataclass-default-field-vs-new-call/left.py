@dataclass
class Size:
    width: int
    height: int
    depth: int = 0


def run():
    log()
