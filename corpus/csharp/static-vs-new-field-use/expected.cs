class Cart
{
    int count;

    static int Twice(int n)
    {
        var m = n * 2;
<<<<<<< left -- pleach: left changed where code may use `count`, right added a use of it
=======
        m += count;
>>>>>>> right
        return m;
    }
}
