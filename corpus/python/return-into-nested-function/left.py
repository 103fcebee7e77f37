def run(item):
    def work():
        prepare(item)
        send(item)
    retry(work)
