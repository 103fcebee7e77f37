class A
{
    public int Size { get; set; }

    void B() { }

    string C() => $"{Size} items";
}
