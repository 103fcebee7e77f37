class Shop extends Thread {}
