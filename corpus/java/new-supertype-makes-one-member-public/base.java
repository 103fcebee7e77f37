class Base {}

class Other {}

class Door extends Base {
    void handleOpen() {
        close();
    }

    void close() {
    }
}
