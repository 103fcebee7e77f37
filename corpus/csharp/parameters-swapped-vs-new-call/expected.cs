class Cart
{
    void Move(int to, int from)
    {
        Log(from, to);
    }

    void Run()
    {
        Log();
<<<<<<< left -- pleach: left reordered the parameters or fields of `Move`, right added a use of it
=======
        Move(1, 2);
>>>>>>> right
    }
}
