interface IShape
{
<<<<<<< left
    int Area(int scale);
=======
    int Area();
>>>>>>> right
}

<<<<<<< left
=======
class Dot : IShape
{
    public int Area() => 0;
}
>>>>>>> right
