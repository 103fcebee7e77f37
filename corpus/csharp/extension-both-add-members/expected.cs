static class E
{
    extension(string s)
    {
        public int A() => 1;
        public int B() => 2;
        public int C() => 3;
    }
}
