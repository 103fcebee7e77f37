interface IShape
{
    int Area();
}

class Dot : IShape
{
    public int Area() => 0;
}
