interface IShape
{
    int Area();
}
