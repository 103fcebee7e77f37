namespace Shop;

public class Cart
{
    public int Count() => 1;
    public bool IsEmpty() => false;
}
