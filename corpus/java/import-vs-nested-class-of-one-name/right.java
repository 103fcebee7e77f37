import java.util.List;
import java.util.Map;

class Shop {
    void a() {}

    void b() {}

    void c(List<String> all) {}
}
