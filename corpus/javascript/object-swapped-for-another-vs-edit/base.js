const hosts = [
  { name: "oak", port: 80 },
  { name: "elm", port: 80 },
];
