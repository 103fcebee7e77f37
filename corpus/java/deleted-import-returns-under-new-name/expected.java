package a;

<<<<<<< left -- pleach: left deleted `BagOld`, right moved or renamed it
=======
import b.Bag;
>>>>>>> right
import java.util.List;

class A { List<String> x; }
