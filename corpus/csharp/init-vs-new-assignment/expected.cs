class Cart
{
    public int Limit { get; init; }

    void Reset()
    {
        Log();
<<<<<<< left -- pleach: left forbade writing to `Limit`, right added a use of it
=======
        Limit = 0;
>>>>>>> right
    }
}
