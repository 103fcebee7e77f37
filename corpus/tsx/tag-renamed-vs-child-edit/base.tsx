const a = <div id="a">one</div>;
