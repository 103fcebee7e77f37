const a = <div id="a">two</div>;
