class A
{
    void F(Item item)
    {
        if (item == null)
        {
<<<<<<< left
            return;
=======
            Use(item);
            Count(item);
>>>>>>> right
        }
        Use(item);
    }
}
