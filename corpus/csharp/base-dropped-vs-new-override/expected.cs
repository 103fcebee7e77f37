class Cart
{
    int count;

<<<<<<< left
=======
    public override void Flush()
    {
    }
>>>>>>> right
}
