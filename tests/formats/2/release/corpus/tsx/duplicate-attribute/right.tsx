const a = (
  <A
    x={1}
    y={2}
    size="l"
  />
);
