static class E
{
    extension(string text)
    {
        public int A() => 1;
<<<<<<< left
=======
        public int B() => s.Length;
>>>>>>> right
    }
}
