function create() {
  return { host: "db", retries };
}

const timeout = 5;
const retries = 3;
const client = create();
