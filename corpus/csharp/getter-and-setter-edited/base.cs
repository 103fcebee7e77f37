class A
{
    int x;
    int X { get { return x; } set { x = value; } }
}
