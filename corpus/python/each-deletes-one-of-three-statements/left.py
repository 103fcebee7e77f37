def run():
    read_it()
    close_it()
