record Size(int Height, int Width);

class Use
{
    void Run()
    {
        Log();
<<<<<<< left
=======
        Show(new Size(4, 3));
>>>>>>> right
    }
}
