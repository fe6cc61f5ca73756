const { readFileSync } = require('node:fs');
const { join } = require('node:path');

exports.fixture = (name) => readFileSync(join(__dirname, '../fixtures', name), 'utf8');
exports.minified = (markup) => markup.replace(/>\n\s*</g, '><');
