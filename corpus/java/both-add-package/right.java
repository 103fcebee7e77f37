package b;

class Shop {}
