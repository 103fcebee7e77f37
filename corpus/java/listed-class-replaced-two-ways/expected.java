<<<<<<< left
@Suite({Mine.class})
=======
@Suite({Yours.class})
>>>>>>> right
class A {}
