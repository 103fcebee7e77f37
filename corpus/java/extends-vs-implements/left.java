class Shop implements Cloneable {}
