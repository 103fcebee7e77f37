interface Shape {
    public abstract int area();
}
