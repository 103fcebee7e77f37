class CartTest {
    void run() {
        start();
<<<<<<< left -- pleach: left took a supertype from `CartTest`, right added a use of the inherited `assertEquals`
=======
        assertEquals(1, 2);
>>>>>>> right
    }
}
