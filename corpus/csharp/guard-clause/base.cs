class A
{
    void F(Item item)
    {
        if (item != null)
        {
            Use(item);
        }
    }
}
