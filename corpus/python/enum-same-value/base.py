class Op(Enum):
    HELLO = 1
    DATA = 2
