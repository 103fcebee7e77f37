class Cart
{
    int count;

    public override string ToString() => "cart";
}
