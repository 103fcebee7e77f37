import java.util.List;
import java.util.Map;

class Shop {
    static class List {}

    void a() {}

    void b() {}

<<<<<<< left
    void c() {}
=======
    void c(List<String> all) {}
>>>>>>> right
}
