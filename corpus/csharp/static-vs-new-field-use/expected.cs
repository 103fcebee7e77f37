class Cart
{
    int count;

    static int Twice(int n)
    {
        var m = n * 2;
<<<<<<< left
=======
        m += count;
>>>>>>> right
        return m;
    }
}
