class Cart
{
    readonly int limit = 3;

    void Reset()
    {
        Log();
<<<<<<< left -- pleach: left forbade writing to `limit`, right added a use of it
=======
        limit = 0;
>>>>>>> right
    }
}
