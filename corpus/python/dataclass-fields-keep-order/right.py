@dataclass
class Point:
    x: int = 0
    z: int = 0
