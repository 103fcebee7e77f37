static class E
{
    extension(string t)
    {
<<<<<<< left
        public int B() => 2;
=======
>>>>>>> right
    }
    extension(string s)
    {
        public int A() => 1;
<<<<<<< left
=======
        public int B() => 3;
>>>>>>> right
    }
}
