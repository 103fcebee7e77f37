class Cart
{
    void Run()
    {
<<<<<<< left -- pleach: `n` would be declared twice
        Parse(a, out var n);
=======
>>>>>>> right
        Log();
<<<<<<< left -- pleach: `n` would be declared twice
=======
        Read(b, out var n);
>>>>>>> right
    }
}
