namespace Shop;

public sealed class Cart
{
<<<<<<< left
    private int _count;
=======
    private long _count = 1;
>>>>>>> right
}
