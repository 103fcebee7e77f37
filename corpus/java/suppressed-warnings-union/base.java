@SuppressWarnings({"unused"})
class A {}
