class Loader {
    void load() {
        try {
            read();
        } catch (IllegalStateException | java.io.FileNotFoundException e) {
            log(e);
        }
    }
}
