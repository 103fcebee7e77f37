python: "3.9"
