class Shop extends Exception {}
