interface IShape
{
<<<<<<< left -- pleach: `Dot` would not implement `Area(int)`
    int Area(int scale);
=======
    int Area();
>>>>>>> right
}

<<<<<<< left -- pleach: `Dot` would not implement `Area(int)`
=======
class Dot : IShape
{
    public int Area() => 0;
}
>>>>>>> right
