class Cart
{
    (int, int, int) Sum(int n)
    {
        Log();
<<<<<<< left
=======
        if (n == 0) return (0, 0);
>>>>>>> right
        Log(n);
<<<<<<< left
        return (n, 1, 2);
=======
        return (n, 1);
>>>>>>> right
    }
}
