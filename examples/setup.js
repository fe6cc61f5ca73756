require('markup-matchers/jest');
