package shop;

import java.util.Date;

class Till {}

class Shop {}
