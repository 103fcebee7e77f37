class Color(Enum):
    RED = auto()
    BLUE = auto()
