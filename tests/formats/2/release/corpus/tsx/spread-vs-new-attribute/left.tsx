const a = <A x={1} {...rest} />;
