@Suite({Yours.class})
class A {}
