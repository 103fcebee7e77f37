greet('hello', "moon");
