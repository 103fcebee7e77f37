int used;
<<<<<<< left
int add(const int n) { return used + n; }
=======
int add(int n) { return used += n; }
>>>>>>> right
