@SuppressWarnings({"unused", "unchecked", "serial"})
class A {}
