interface Shape {
    public abstract int area();

    public abstract int sides();
}
