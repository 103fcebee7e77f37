class A
{
    int F(int n) => n switch
    {
        1 => 10,
<<<<<<< left
        > 1 => 20,
=======
        3 => 30,
>>>>>>> right
        _ => 0,
    };
}
