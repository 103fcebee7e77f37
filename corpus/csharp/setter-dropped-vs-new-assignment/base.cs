class Cart
{
    public int Limit { get; set; }

    void Reset()
    {
        Log();
    }
}
