extra["label"] = "one"
extra["minor"] = 2
extra["major"] = 1
