const a = (
  <ul>
    <First />
    <Left />
  </ul>
);
