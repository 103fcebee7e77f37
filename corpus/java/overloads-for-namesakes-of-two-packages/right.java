package a;

import java.util.List;

class A {
  List<String> x;

  int f(c.Path p) { return 2; }
}
