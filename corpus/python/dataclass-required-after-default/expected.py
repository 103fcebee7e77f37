@dataclass
class Size:
    width: int
<<<<<<< left -- pleach: the result would not parse: syntax error at `class Size:…`
    height: int = 1
=======
    height: int
    depth: int
>>>>>>> right
