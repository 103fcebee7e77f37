class Cart
{
    int count;
}
