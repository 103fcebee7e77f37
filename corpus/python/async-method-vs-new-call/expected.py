class Cart:
    async def save(self):
        write()

    def close(self):
        log()
<<<<<<< left
=======
        self.save()
>>>>>>> right
