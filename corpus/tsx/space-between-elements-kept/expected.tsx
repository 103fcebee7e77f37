const a = <p><b>x</b> <i>z</i></p>;
