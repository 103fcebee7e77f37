interface Box {
  width: number;
  height: number;
}

run();
<<<<<<< left -- pleach: `Shape` is now `Box`
=======
let s: Shape;
>>>>>>> right
