namespace N
{
    class Oven
    {
        int Bake(int degrees)
        {
            if (degrees > 280) throw new Exception("too hot");
            return degrees / 60;
        }
    }
}
