package shop;

import java.util.Date;

class Shop {}
