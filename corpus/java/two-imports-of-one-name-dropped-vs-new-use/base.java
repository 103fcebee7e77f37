package a;

import static b.B.of;
import static c.C.of;

class A {
  int a() {
    return of(1) + of("");
  }

  int b() {
    return 2;
  }
}
