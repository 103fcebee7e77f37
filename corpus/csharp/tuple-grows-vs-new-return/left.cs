class Cart
{
    (int, int, int) Sum(int n)
    {
        Log();
        Log(n);
        return (n, 1, 2);
    }
}
