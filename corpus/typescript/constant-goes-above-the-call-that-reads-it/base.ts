function create() {
  return { host: "db" };
}

const timeout = 5;
