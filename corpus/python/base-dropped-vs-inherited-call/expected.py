class CartTest:
    def test_one(self):
        run()
<<<<<<< left -- pleach: left took a supertype from `CartTest`, right added a use of the inherited `assertEqual`
=======
        self.assertEqual(1, 2)
>>>>>>> right
