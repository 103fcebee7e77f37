class A
{
    public int Count { get; set; }

    void B() { }

    string C() => "none";
}
