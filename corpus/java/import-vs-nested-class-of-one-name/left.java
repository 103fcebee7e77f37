import java.util.Map;

class Shop {
    static class List {}

    void a() {}

    void b() {}

    void c() {}
}
