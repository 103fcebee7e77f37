extra["major"] = 1
extra["label"] = "one"
extra["minor"] = 2
