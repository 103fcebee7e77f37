using A;

// The rest.

using B;
class Z { }
