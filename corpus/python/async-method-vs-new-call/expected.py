class Cart:
    async def save(self):
        write()

    def close(self):
        log()
<<<<<<< left -- pleach: left changed the declaration of `save`, right added a use of it
=======
        self.save()
>>>>>>> right
