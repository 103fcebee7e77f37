package shop;

class Till {}

class Shop {}
