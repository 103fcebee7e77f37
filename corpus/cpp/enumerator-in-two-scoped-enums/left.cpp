int used;
enum class Cache { None, Disk };
