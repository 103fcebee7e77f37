class Cart
{
    static void Show(int n)
    {
        Print(n);
<<<<<<< left
=======
        Print(this);
>>>>>>> right
    }
}
