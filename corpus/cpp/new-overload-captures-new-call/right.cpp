void show(long value) { print(value); }
void reset() { show(1); }
