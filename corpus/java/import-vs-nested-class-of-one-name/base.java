import java.util.Map;

class Shop {
    void a() {}

    void b() {}

    void c() {}
}
