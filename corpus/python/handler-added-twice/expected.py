try:
    f()
<<<<<<< left -- pleach: left put `Third` here, and right moved, removed or added it elsewhere
except Third:
    c()
=======
>>>>>>> right
except First:
    a()
except Second:
    b()
<<<<<<< left -- pleach: right put `Third` here, and left moved, removed or added it elsewhere
=======
except Third:
    d()
>>>>>>> right
