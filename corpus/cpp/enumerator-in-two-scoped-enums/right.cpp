int used;
enum class Proxy { None, Socks };
