@dataclass
class Extent:
    width: int
    height: int


def run():
    log()
<<<<<<< left
=======
    show(Size(4, 3))
>>>>>>> right
