interface Shape {
    int area();
}

class Other {
}
