class A { int f(int x) { switch (x) {
    case 1: return 1;
<<<<<<< left
    case 16: return 2;
=======
    case 0x10: return 3;
>>>>>>> right
    default: return 0;
} } }
