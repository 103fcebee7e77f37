class Loader {
    void load() {
        try {
            read();
        } catch (IllegalStateException e) {
            log(e);
        }
    }
}
