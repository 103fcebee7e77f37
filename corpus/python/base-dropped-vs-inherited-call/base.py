class CartTest(TestCase):
    def test_one(self):
        run()
