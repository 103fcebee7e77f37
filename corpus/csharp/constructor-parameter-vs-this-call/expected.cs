class Box
{
    Box(int w, int h, int d)
    {
        Log(w, h);
    }

<<<<<<< left -- pleach: left changed the parameters of `this`, right added a use of it
=======
    Box(int w) : this(w, 1)
    {
    }
>>>>>>> right
}
