function A() {
  return (
    <ul>
      <li>Won't {a && 'x'}</li>
      <li>See http://b {b}</li>
    </ul>
  );
}
