class Cart
{
    int limit = 3;

    void Reset()
    {
        Log();
        limit = 0;
    }
}
