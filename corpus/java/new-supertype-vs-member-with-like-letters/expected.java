class Base {}

class Other {}

class Door extends Other {
    @Deprecated
    void handleOpen() {
        close();
    }

    void close() {
    }

    void handshake() {
    }
}
