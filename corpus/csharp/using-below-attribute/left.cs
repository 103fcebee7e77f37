using A;
[assembly: Fast]

// The rest.

class Z { }
