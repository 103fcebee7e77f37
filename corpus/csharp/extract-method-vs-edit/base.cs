namespace N
{
    class Oven
    {
        int Bake(int degrees)
        {
            if (degrees > 250) throw new Exception("too hot");
            return degrees / 60;
        }
    }
}
