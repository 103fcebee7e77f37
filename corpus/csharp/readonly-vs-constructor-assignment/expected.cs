class Cart
{
    readonly int limit = 3;

    Cart()
    {
        Log();
        limit = 0;
    }
}
