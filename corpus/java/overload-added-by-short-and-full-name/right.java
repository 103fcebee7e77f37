package a;

import java.util.List;

class A {
  List<String> x;

  int f(b.Path p) { return 2; }
}
