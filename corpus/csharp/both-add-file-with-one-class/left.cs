namespace Shop;

public class Cart
{
    private int _count;
}
