class Cart
{
    void Show(int n)
    {
        Print(n);
    }
}
