class Cart
{
    int limit = 3;

    Cart()
    {
        Log();
        limit = 0;
    }
}
