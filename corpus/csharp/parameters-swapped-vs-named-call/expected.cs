class Cart
{
    void Move(int to, int from)
    {
        Log(from, to);
    }

    void Run()
    {
        Log();
        Move(from: 1, to: 2);
    }
}
