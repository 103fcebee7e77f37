async def save():
    write()
