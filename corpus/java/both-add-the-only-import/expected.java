package shop;

import java.util.Date;
import java.util.List;

class Shop {}
