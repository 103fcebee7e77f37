class CartTest {
    void run() {
        start();
<<<<<<< left
=======
        assertEquals(1, 2);
>>>>>>> right
    }
}
