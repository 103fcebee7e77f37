const a = <p><b>x</b><i>y</i></p>;
