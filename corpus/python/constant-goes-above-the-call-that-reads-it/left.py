def create():
    return dict(host="db")


TIMEOUT = 5
CLIENT = create()
