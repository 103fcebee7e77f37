class A {
    int getDepth() {
        check();
<<<<<<< left
        return box.size(2);
=======
        if (fixedWidth) return 80;
        return box.size(0);
>>>>>>> right
    }

    void other() {}
}
