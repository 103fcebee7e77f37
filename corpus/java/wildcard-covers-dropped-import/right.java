import java.util.List;

class Shop {
    List<String> a;

    int b;

    int c;
    List<String> d;
}
