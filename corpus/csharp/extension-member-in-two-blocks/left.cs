static class E
{
    extension(string t)
    {
        public int B() => 2;
    }
    extension(string s)
    {
        public int A() => 1;
    }
}
