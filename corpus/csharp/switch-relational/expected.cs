class A {
    void F(int x)
    {
        switch (x)
        {
            case 0: break;
<<<<<<< left
            case > 1: B(); break;
=======
            case 5: C(); break;
>>>>>>> right
        }
    }
}
