void show(long value) { print(value); }
void show(int index) { print(-index); }
<<<<<<< left -- pleach: left added an overload of `show`, right added a use of it
=======
void reset() { show(1); }
>>>>>>> right
