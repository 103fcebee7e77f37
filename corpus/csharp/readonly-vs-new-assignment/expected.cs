class Cart
{
    readonly int limit = 3;

    void Reset()
    {
        Log();
<<<<<<< left
=======
        limit = 0;
>>>>>>> right
    }
}
