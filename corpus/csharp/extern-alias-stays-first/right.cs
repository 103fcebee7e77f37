extern alias Old;
class A { }
