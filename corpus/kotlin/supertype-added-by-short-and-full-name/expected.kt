package a

import b.Priced
import z.Z

<<<<<<< left -- pleach: `b.Priced` would be there twice
class A : Z, Priced {
=======
class A : Z, b.Priced {
>>>>>>> right
  val x = 1
}
