greet("hello", "world");
