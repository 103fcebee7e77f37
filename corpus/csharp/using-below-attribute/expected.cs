using A;
<<<<<<< left
[assembly: Fast]

// The rest.

=======

// The rest.

using B;
>>>>>>> right
class Z { }
