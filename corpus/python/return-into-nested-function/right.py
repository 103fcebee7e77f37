def run(item):
    prepare(item)
    if item.last:
        return
    send(item)
