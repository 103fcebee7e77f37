class Old {
    int sealed, record, yield, var, permits;

    int count(java.util.Vector items)[] {
        java.util.Enumeration enum = items.elements();
        assert(enum.hasMoreElements());
        switch (record) {
            case 1: case 1 + 1: sealed++;
            default: break;
        }
        return null;
    }

    void assert(boolean condition) {};
}
