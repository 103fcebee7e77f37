class Cart
{
    public int Limit { get; init; }

    void Reset()
    {
        Log();
<<<<<<< left
=======
        Limit = 0;
>>>>>>> right
    }
}
