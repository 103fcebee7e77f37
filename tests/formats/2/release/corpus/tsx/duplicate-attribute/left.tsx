const a = (
  <A
    size="s"
    x={1}
    y={2}
  />
);
