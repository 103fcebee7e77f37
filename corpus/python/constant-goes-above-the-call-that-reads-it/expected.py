def create():
    return dict(host="db", retries=RETRIES)


TIMEOUT = 5
RETRIES = 3
CLIENT = create()
