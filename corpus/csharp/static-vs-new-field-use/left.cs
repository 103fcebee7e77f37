class Cart
{
    int count;

    static int Twice(int n)
    {
        var m = n * 2;
        return m;
    }
}
