class Loader {
    void load() {
        try {
            read();
        } catch (IllegalStateException | java.io.IOException e) {
            log(e);
        }
    }
}
