import java.util.*;

class Shop {
    List<String> a;

    int b;

    int c;
}
