record Size(int Width, int Height);

class Use
{
    void Run()
    {
        Log();
    }
}
