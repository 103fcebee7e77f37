@dataclass
class Size:
    width: int
    height: int = field(repr=False)
    depth: int
