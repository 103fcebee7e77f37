import java.util.*;

class Cart {
    List<String> items;
    List<String> gifts;
}
