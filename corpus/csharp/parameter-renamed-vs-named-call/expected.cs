class Cart
{
    void Move(int target)
    {
        Log(target);
    }

    void Run()
    {
        Log();
<<<<<<< left
=======
        Move(to: 2);
>>>>>>> right
    }
}
