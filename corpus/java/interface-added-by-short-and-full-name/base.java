package a;

import java.util.List;

class A implements Runnable {
  List<String> x;
}
