class Color(Enum):
    RED = auto()
<<<<<<< left
    GREEN = auto()
=======
    BLUE = auto()
>>>>>>> right
