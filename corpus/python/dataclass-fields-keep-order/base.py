@dataclass
class Point:
    x: int = 0
