package a

import z.Z

class A : Z {
  val x = 1
}
