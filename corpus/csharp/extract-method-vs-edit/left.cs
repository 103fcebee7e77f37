namespace N
{
    class Oven
    {
        void Guard(int degrees)
        {
            if (degrees > 250) throw new Exception("too hot");
        }

        int Bake(int degrees)
        {
            Guard(degrees);
            return degrees / 60;
        }
    }
}
