def run(item):
    prepare(item)
    send(item)
