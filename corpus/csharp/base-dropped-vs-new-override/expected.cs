class Cart
{
    int count;

<<<<<<< left -- pleach: right added `public override void Flush()`, left took its supertype away
=======
    public override void Flush()
    {
    }
>>>>>>> right
}
