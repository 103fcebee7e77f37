const a = (
  <A
<<<<<<< left -- pleach: `size` would be there twice
    size="s"
=======
>>>>>>> right
    x={1}
    y={2}
<<<<<<< left -- pleach: `size` would be there twice
=======
    size="l"
>>>>>>> right
  />
);
