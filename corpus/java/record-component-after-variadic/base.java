record Row(int id, String name) {}
