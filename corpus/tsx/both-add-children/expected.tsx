const a = (
  <ul>
    <First />
<<<<<<< left
    <Left />
=======
    <Right />
>>>>>>> right
  </ul>
);
