class Cart
{
    void Move(int to, int from)
    {
        Log(from, to);
    }

    void Run()
    {
        Log();
<<<<<<< left
=======
        Move(1, 2);
>>>>>>> right
    }
}
