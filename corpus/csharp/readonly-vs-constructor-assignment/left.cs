class Cart
{
    readonly int limit = 3;

    Cart()
    {
        Log();
    }
}
