static class E
{
    extension(string text)
    {
        public int A() => 1;
<<<<<<< left -- pleach: `s` is now `text`
=======
        public int B() => s.Length;
>>>>>>> right
    }
}
