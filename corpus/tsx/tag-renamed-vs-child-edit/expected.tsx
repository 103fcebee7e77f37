const a = <span id="a">two</span>;
