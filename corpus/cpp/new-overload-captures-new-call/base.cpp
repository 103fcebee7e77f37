void show(long value) { print(value); }
