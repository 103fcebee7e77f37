package a;

class Shop {}
