class A
{
    int F(int n) => n switch
    {
        1 => 10,
        3 => 30,
        _ => 0,
    };
}
