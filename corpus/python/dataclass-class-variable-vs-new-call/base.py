@dataclass
class Size:
    width: int


def run():
    log()
