// Orders pairs of versions as npm does.
const semver = require(`${process.env.PLEACH_TOOLS}/node/node_modules/semver`);

for (const line of require("fs").readFileSync(0, "utf8").trim().split("\n")) {
  const pair = line.split(" ");
  console.log(pair.every((it) => semver.valid(it)) ? String(semver.compare(...pair)) : "x");
}
