def run():
    read_it()
