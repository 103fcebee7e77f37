const a = <span id="a">one</span>;
