package a;

import b.Priced;
import java.util.List;

class A implements Runnable, Priced {
  List<String> x;
}
