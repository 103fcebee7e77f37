class A
{
    int F(int n) => n switch
    {
        1 => 10,
        > 1 => 20,
        _ => 0,
    };
}
