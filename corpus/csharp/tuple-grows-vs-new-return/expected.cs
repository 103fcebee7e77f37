class Cart
{
    (int, int, int) Sum(int n)
    {
        Log();
<<<<<<< left -- pleach: right added `return (0, 0);`, left changed its function
=======
        if (n == 0) return (0, 0);
>>>>>>> right
        Log(n);
<<<<<<< left -- pleach: left added `return (n, 1, 2);`, right changed its function
        return (n, 1, 2);
=======
        return (n, 1);
>>>>>>> right
    }
}
