class Base {}

class Other {}

class Door extends Other {
    public void handleOpen() {
        close();
    }

    void close() {
    }
}
