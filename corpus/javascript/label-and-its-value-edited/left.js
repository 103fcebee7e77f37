const line = (a, b) => "height: " + a + "px";
