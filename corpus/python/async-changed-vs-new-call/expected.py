def connect():
    return {"open": True}


async def status():
    link = connect()
    return link["open"]


def version():
    return 4


async def keys():
<<<<<<< left -- pleach: left changed the declaration of `connect`, right added a use of it
=======
    link = await connect()
>>>>>>> right
    return list(link)
