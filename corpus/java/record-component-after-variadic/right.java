record Row(int id, String name, int size) {}
