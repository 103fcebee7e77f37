class A { int f(int x) { switch (x) {
    case 1: return 1;
    case 16: return 2;
    default: return 0;
} } }
