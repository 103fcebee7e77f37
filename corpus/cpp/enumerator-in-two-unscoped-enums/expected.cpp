int used;
<<<<<<< left -- pleach: `None` would be declared twice
enum Cache { None, Disk };
=======
enum Proxy { None, Socks };
>>>>>>> right
