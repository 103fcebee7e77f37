<<<<<<< left -- pleach: left moved down the declaration of `"major"`, right added a use of it
extra["label"] = "one"
=======
extra["label"] = extra["major"]
>>>>>>> right
extra["minor"] = 2
extra["major"] = 1
