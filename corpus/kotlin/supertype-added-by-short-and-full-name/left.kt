package a

import b.Priced
import z.Z

class A : Z, Priced {
  val x = 1
}
