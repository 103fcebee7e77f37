class Cart
{
    void Run()
    {
<<<<<<< left
        Parse(a, out var n);
=======
>>>>>>> right
        Log();
<<<<<<< left
=======
        Read(b, out var n);
>>>>>>> right
    }
}
