<<<<<<< left
const line = (a, b) => "height: " + a + "px";
=======
const line = (a, b) => "width: " + b + "px";
>>>>>>> right
