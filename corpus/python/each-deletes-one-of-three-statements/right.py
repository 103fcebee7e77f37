def run():
    open_it()
    read_it()
