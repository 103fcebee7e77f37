@dataclass
class Size:
    height: int
    width: int


def run():
    log()
