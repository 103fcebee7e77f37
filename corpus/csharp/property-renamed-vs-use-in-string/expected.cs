class A
{
    public int Count { get; set; }

    void B() { }

<<<<<<< left
    string C() => "none";
=======
    string C() => $"{Size} items";
>>>>>>> right
}
