class CartTest:
    def test_one(self):
        run()
