class Cart
{
    public int Limit { get; }

    void Reset()
    {
        Log();
    }
}
