package a;

import b.Path;
import java.util.List;

class A {
  List<String> x;

  int f(Path p) { return 1; }
}
