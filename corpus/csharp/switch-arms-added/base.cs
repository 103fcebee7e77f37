class A
{
    int F(int n) => n switch
    {
        1 => 10,
        _ => 0,
    };
}
