const steps = [
  parse,
  check,
];
