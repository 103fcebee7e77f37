package a;

import b.Path;
import java.util.List;

class A {
  List<String> x;

<<<<<<< left -- pleach: `f(b.Path)` would be there twice
  int f(Path p) { return 1; }
=======
>>>>>>> right

<<<<<<< left -- pleach: `f(b.Path)` would be there twice
=======
  int f(b.Path p) { return 2; }
>>>>>>> right
}
