class Op(Enum):
    HELLO = 1
    DATA = 2
    CLOSE = 3
