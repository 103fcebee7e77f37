int used;
enum Proxy { None, Socks };
