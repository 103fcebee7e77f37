class Cart
{
    void Move(int from, int to)
    {
        Log(from, to);
    }

    void Run()
    {
        Log();
    }
}
