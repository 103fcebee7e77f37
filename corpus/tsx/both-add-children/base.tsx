const a = (
  <ul>
    <First />
  </ul>
);
