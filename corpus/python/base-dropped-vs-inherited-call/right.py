class CartTest(TestCase):
    def test_one(self):
        run()
        self.assertEqual(1, 2)
