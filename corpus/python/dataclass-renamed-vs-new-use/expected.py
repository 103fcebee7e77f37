@dataclass
class Extent:
    width: int
    height: int


def run():
    log()
<<<<<<< left -- pleach: `Size` is now `Extent`
=======
    show(Size(4, 3))
>>>>>>> right
