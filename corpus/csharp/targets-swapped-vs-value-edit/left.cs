class A
{
    void F()
    {
        var (b, a) = (1, 2);
    }
}
