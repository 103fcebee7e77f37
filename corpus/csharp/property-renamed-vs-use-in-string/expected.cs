class A
{
    public int Count { get; set; }

    void B() { }

<<<<<<< left -- pleach: `Size` is now `Count`
    string C() => "none";
=======
    string C() => $"{Size} items";
>>>>>>> right
}
