class Cart
{
    void Run()
    {
        Log();
<<<<<<< left
=======
        base.Flush();
>>>>>>> right
    }
}
