<<<<<<< left -- pleach: `default` would be declared twice
export default function a() {}
=======
function a() {}
>>>>>>> right

run();

const b = 1;
<<<<<<< left -- pleach: `default` would be declared twice
=======
export default b;
>>>>>>> right
