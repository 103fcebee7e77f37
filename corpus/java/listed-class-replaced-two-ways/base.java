@Suite({Old.class})
class A {}
