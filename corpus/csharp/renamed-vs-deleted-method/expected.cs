class Cart
{
<<<<<<< left
    int Sum()
    {
        var t = price * count;
        return t + tax;
    }

=======
>>>>>>> right
    void Run()
    {
        Log();
    }
}
