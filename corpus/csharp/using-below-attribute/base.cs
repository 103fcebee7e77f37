using A;

// The rest.

class Z { }
