class Op(Enum):
    PING = 3
    HELLO = 1
    DATA = 2
