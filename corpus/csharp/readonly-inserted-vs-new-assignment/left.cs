class Cart
{
    private readonly int limit = 3;

    void Reset()
    {
        Log();
    }
}
