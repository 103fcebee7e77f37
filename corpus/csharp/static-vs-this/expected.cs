class Cart
{
    static void Show(int n)
    {
        Print(n);
<<<<<<< left -- pleach: right added `this`, left took its instance away
=======
        Print(this);
>>>>>>> right
    }
}
