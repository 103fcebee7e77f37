@dataclass
class Size:
    width: int
<<<<<<< left
    height: int = 1
=======
    height: int
    depth: int
>>>>>>> right
