@dataclass
class Size:
    height: int
    width: int


def run():
    log()
<<<<<<< left
=======
    show(Size(4, 3))
>>>>>>> right
