record Size(int Height, int Width);

class Use
{
    void Run()
    {
        Log();
    }
}
