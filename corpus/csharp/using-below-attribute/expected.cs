using A;
<<<<<<< left -- pleach: the result would not parse: syntax error at `;…`
[assembly: Fast]

// The rest.

=======

// The rest.

using B;
>>>>>>> right
class Z { }
