// Prints what the project's own TypeScript finds in the files that it is given and in our declarations.
// Those of other packages are left out, since they take most of the time.
const ts = require('typescript');

const { config } = ts.readConfigFile(process.argv[2], ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
const program = ts.createProgram(fileNames, options);
const errors = program
  .getSourceFiles()
  .filter(
    ({ fileName }) => fileNames.includes(fileName) || /\/markup-matchers\/dist\//.test(fileName),
  )
  .flatMap((file) => ts.getPreEmitDiagnostics(program, file));
process.stdout.write(ts.formatDiagnostics(errors, ts.createCompilerHost(options)));
