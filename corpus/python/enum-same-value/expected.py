class Op(Enum):
<<<<<<< left
    PING = 3
=======
>>>>>>> right
    HELLO = 1
    DATA = 2
<<<<<<< left
=======
    CLOSE = 3
>>>>>>> right
