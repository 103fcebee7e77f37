package a;

import b.Priced;
import java.util.List;

<<<<<<< left -- pleach: `b.Priced` would be there twice
class A implements Runnable, Priced {
=======
class A implements Runnable, b.Priced {
>>>>>>> right
  List<String> x;
}
