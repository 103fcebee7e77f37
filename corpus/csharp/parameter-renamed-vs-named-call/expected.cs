class Cart
{
    void Move(int target)
    {
        Log(target);
    }

    void Run()
    {
        Log();
<<<<<<< left -- pleach: left changed the parameters of `Move`, right added a use of it
=======
        Move(to: 2);
>>>>>>> right
    }
}
