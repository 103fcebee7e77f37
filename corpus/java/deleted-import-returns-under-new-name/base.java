package a;

import b.BagOld;
import java.util.List;

class A { List<String> x; }
