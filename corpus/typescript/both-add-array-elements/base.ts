const steps = [
  parse,
];
