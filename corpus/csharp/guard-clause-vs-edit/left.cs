class A
{
    void F(Item item)
    {
        if (item == null)
        {
            return;
        }
        Use(item);
    }
}
