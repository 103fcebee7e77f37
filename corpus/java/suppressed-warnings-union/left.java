@SuppressWarnings({"unused", "unchecked"})
class A {}
