@dataclass
class Extent:
    width: int
    height: int


def run():
    log()
