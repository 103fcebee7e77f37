class A { int f(int x) { switch (x) {
    case 1: return 1;
    default: return 0;
} } }
