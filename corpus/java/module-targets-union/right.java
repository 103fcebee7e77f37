module a {
    exports a.b to c, d;
}
