require('markup-matchers/jest');
const { configure } = require('markup-matchers');

configure({ xml: { profile: 'recommended' }, html: { profile: 'recommended' } });
