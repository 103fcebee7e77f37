class Box
{
    Box(int w, int h, int d)
    {
        Log(w, h);
    }
}
