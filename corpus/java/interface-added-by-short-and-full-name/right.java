package a;

import java.util.List;

class A implements Runnable, b.Priced {
  List<String> x;
}
