const line = (a, b) => "width: " + a + "px";
