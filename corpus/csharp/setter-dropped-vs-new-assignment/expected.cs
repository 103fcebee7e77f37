class Cart
{
    public int Limit { get; }

    void Reset()
    {
        Log();
<<<<<<< left
=======
        Limit = 0;
>>>>>>> right
    }
}
