const steps = [
  parse,
  print,
];
