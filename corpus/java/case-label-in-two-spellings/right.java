class A { int f(int x) { switch (x) {
    case 1: return 1;
    case 0x10: return 3;
    default: return 0;
} } }
