class Loader {
    void load() {
        try {
            read();
<<<<<<< left
        } catch (IllegalStateException | java.io.IOException e) {
=======
        } catch (IllegalStateException | java.io.FileNotFoundException e) {
>>>>>>> right
            log(e);
        }
    }
}
