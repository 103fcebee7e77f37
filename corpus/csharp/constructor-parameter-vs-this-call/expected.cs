class Box
{
    Box(int w, int h, int d)
    {
        Log(w, h);
    }

<<<<<<< left
=======
    Box(int w) : this(w, 1)
    {
    }
>>>>>>> right
}
