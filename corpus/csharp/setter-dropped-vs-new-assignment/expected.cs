class Cart
{
    public int Limit { get; }

    void Reset()
    {
        Log();
<<<<<<< left -- pleach: left forbade writing to `Limit`, right added a use of it
=======
        Limit = 0;
>>>>>>> right
    }
}
