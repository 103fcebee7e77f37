class Op(Enum):
<<<<<<< left -- pleach: `3` would stand twice where all values were distinct
    PING = 3
=======
>>>>>>> right
    HELLO = 1
    DATA = 2
<<<<<<< left -- pleach: `3` would stand twice where all values were distinct
=======
    CLOSE = 3
>>>>>>> right
