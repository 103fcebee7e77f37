int used;
struct Id { long value; };
