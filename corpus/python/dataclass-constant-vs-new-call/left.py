@dataclass
class Size:
    UNIT = "cm"
    width: int
    height: int


def run():
    log()
