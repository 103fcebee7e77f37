@GroupSequence({Basic.class, Slow.class})
class A {}
