function A() {
  return (
    <ul>
      <li>Don't {a && 'x'}</li>
      <li>See http://b {b}</li>
    </ul>
  );
}
