int used;
enum Cache { None, Disk };
