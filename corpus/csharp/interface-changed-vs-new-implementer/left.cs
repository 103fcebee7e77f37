interface IShape
{
    int Area(int scale);
}
