class CartTest:
    def test_one(self):
        run()
<<<<<<< left
=======
        self.assertEqual(1, 2)
>>>>>>> right
