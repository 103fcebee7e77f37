class Shop extends Thread implements Cloneable {}
