package a

import z.Z

class A : Z, b.Priced {
  val x = 1
}
