@GroupSequence({Basic.class})
class A {}
