class A
{
    void F()
    {
<<<<<<< left
        var (b, a) = (1, 2);
=======
        var (a, b) = (1, 3);
>>>>>>> right
    }
}
