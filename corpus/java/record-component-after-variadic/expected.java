<<<<<<< left -- pleach: this would not parse
record Row(int id, String... name) {}
=======
record Row(int id, String name, int size) {}
>>>>>>> right
