@dataclass
class Size:
    height: int
    width: int


def run():
    log()
<<<<<<< left -- pleach: left reordered the parameters or fields of `Size`, right added a use of it
=======
    show(Size(4, 3))
>>>>>>> right
