def run(item):
<<<<<<< left -- pleach: right added `return`, left put it in another function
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
