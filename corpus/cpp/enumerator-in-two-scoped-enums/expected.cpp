int used;
enum class Cache { None, Disk };
enum class Proxy { None, Socks };
