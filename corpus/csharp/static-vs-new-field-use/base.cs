class Cart
{
    int count;

    int Twice(int n)
    {
        var m = n * 2;
        return m;
    }
}
