def run(item):
<<<<<<< left
    def work():
        prepare(item)
        send(item)
    retry(work)
=======
    prepare(item)
    if item.last:
        return
    send(item)
>>>>>>> right
