def connect():
    return {"open": True}


async def status():
    link = connect()
    return link["open"]


def version():
    return 4


async def keys():
<<<<<<< left
=======
    link = await connect()
>>>>>>> right
    return list(link)
