static class E
{
    extension(string text)
    {
        public int A() => 1;
    }
}
