async def save():
    write()
    log()
