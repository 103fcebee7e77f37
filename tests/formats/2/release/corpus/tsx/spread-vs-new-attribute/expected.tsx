<<<<<<< left
const a = <A x={1} {...rest} />;
=======
const a = <A x={1} y={2} />;
>>>>>>> right
