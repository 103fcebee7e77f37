const a = <A x={1} />;
