class Cart
{
    (int, int) Sum(int n)
    {
        Log();
        if (n == 0) return (0, 0);
        Log(n);
        return (n, 1);
    }
}
