package example;

import dev.ivory.Ivory;

class Owner {
  @Ivory("3^4")
  static int SIZE;

  @Ivory("SIZE + 1")
  static int NEXT;
}
