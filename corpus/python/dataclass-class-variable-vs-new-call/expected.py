@dataclass
class Size:
    unit: ClassVar[str]
    width: int


def run():
    log()
    show(Size(4))
