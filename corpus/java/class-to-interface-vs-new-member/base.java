abstract class Shape {
    public abstract int area();
}
