record Size(int Width, int Height);

class Use
{
    void Run()
    {
        Log();
        Show(new Size(4, 3));
    }
}
