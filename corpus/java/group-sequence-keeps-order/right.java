@GroupSequence({Basic.class, Remote.class})
class A {}
