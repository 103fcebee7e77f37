const a = (
  <ul>
    <First />
    <Right />
  </ul>
);
