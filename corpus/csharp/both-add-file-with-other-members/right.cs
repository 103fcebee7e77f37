namespace Shop;

public class Cart
{
    public bool IsEmpty() => false;
}
