extra["major"] = 1
extra["label"] = extra["major"]
extra["minor"] = 2
