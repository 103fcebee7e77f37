class Color(Enum):
    RED = auto()
