const line = (a, b) => "width: " + b + "px";
