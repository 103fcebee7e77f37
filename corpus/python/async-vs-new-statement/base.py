def save():
    write()
