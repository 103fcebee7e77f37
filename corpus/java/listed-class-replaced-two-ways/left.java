@Suite({Mine.class})
class A {}
