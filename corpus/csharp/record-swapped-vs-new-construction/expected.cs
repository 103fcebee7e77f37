record Size(int Height, int Width);

class Use
{
    void Run()
    {
        Log();
<<<<<<< left -- pleach: left reordered the parameters or fields of `Size`, right added a use of it
=======
        Show(new Size(4, 3));
>>>>>>> right
    }
}
