class A
{
    void F()
    {
        var (a, b) = (1, 2);
    }
}
