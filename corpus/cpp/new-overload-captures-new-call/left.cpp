void show(long value) { print(value); }
void show(int index) { print(-index); }
