package a;

import b.Bag;
import java.util.List;

class A { List<String> x; }
