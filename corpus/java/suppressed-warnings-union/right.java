@SuppressWarnings({"unused", "serial"})
class A {}
