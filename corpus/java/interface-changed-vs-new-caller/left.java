interface Shape {
    int area();

    default int sides() {
        return 0;
    }
}

class Other {
}
