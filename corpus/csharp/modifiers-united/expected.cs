class A
{
    private static readonly int x;
}
