greet("hello", "moon");
