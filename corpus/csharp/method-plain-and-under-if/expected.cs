class Log {
    int a;
<<<<<<< left -- pleach: `Pad()` would be there twice
    int Pad() => 1;
=======
>>>>>>> right
#if WIDE
<<<<<<< left -- pleach: `Pad()` would be there twice
=======
    int Pad() => 2;
>>>>>>> right
#endif
}
