import java.util.List;

class Cart {
    List<String> items;
    List<String> gifts;
}
