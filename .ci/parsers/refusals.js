// node refusals.js TYPESCRIPT (syntax | types) FILE...
// Prints a JSON object that says why TypeScript refuses each file that it refuses.
const [library, depth, ...files] = process.argv.slice(2);
const ts = require(library);

// Each file is a module, so none sees the names of another.
const program = ts.createProgram(files, {
  allowJs: true,
  checkJs: true,
  jsx: ts.JsxEmit.Preserve,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  noEmit: true,
  target: ts.ScriptTarget.ESNext,
  types: [],
});

// A case is one file: the modules that it imports are never there.
const MODULE_NOT_FOUND = 2307;

const refusals = {};
for (const file of files) {
  const source = program.getSourceFile(file);
  const beyondSyntax = depth === "types" ? program.getSemanticDiagnostics(source) : [];
  const errors = [...program.getSyntacticDiagnostics(source), ...beyondSyntax];
  const first = errors.find((error) => error.code !== MODULE_NOT_FOUND);
  if (first) {
    const { line } = source.getLineAndCharacterOfPosition(first.start);
    refusals[file] = `line ${line + 1}: ${ts.flattenDiagnosticMessageText(first.messageText, "\n")}`;
  }
}
console.log(JSON.stringify(refusals));
