// The package's ES build imports the compiler; see `typescript.cts`.
import tsutils = require('ts-api-utils');

export = tsutils;
