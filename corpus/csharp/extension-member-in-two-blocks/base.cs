static class E
{
    extension(string s)
    {
        public int A() => 1;
    }
}
