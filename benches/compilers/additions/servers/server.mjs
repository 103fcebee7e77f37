// Runs one JavaScript module at a time. runners.py gives the protocol.
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";

let count = 0;
for await (const request of createInterface({ input: process.stdin })) {
  // The count keeps a program that was run before from being served by the cache of modules.
  const text = `${readFileSync(request.split("\t")[2], "utf8")}// ${count++}`;
  const reply = await import(`data:text/javascript,${encodeURIComponent(text)}`).then(
    (module) => ({ values: module.default }),
    (error) => ({ error: String(error) }),
  );
  console.log(JSON.stringify(reply));
}
