@dataclass
class Point:
    x: int = 0
<<<<<<< left
    y: int = 0
=======
    z: int = 0
>>>>>>> right
