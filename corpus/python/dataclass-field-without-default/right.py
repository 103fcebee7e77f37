@dataclass
class Size:
    width: int
    height: int
    depth: int
