static class E
{
    extension(string t)
    {
<<<<<<< left -- pleach: `B()` would be there twice
        public int B() => 2;
=======
>>>>>>> right
    }
    extension(string s)
    {
        public int A() => 1;
<<<<<<< left -- pleach: `B()` would be there twice
=======
        public int B() => 3;
>>>>>>> right
    }
}
