interface Shape {
    int area();
}

class Other {
}

class Dot implements Shape {
    public int area() {
        return 0;
    }
}
