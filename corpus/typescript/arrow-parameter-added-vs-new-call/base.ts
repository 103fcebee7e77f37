export const send = (to: string) => {
  log(1);
  log(2);
  log(3);
};

run();
