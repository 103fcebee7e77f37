namespace Shop;

public sealed class Cart
{
    private long _count = 1;
}
