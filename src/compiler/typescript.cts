// Node scans a CommonJS module for its export names when an ES module imports it. For the compiler
// that costs more than the rules do, so it is required here and imported from this file.
import ts = require('typescript');

export = ts;
