using System;

public class Tank
{
    private int level;

#if DEBUG
    private void Dump() => Console.WriteLine($"level={level}");
#endif

    public void Fill(int litres)
    {
        level += litres;
#if DEBUG
        Dump();
#endif
    }

    public void Drain()
    {
        level = 0;
<<<<<<< left -- pleach: left put a condition on `Dump`, right added a use of it
=======
        Dump();
>>>>>>> right
    }
}
