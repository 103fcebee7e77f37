class Cart
{
    public int Limit { get; init; }

    void Reset()
    {
        Log();
    }
}
