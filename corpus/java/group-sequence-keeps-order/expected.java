<<<<<<< left
@GroupSequence({Basic.class, Slow.class})
=======
@GroupSequence({Basic.class, Remote.class})
>>>>>>> right
class A {}
