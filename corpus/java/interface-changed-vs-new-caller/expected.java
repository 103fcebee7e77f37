interface Shape {
    int area();

    default int sides() {
        return 0;
    }
}

class Other {
}

class Dot implements Shape {
    public int area() {
        return 0;
    }
}
