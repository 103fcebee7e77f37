greet('hello', 'world');
