import { elementSuite } from '../support/element-suite.js';

elementSuite('aqua-separator', '<aqua-separator></aqua-separator>', {
  states: {
    'labelled and vertical':
      '<aqua-separator label="Options"></aqua-separator><aqua-separator vertical></aqua-separator>',
  },
  metrics: [
    { gel: { height: 1 }, bevel: { height: 1 } },
    {
      markup: '<div style="display:flex;height:40px"><aqua-separator vertical></aqua-separator></div>',
      gel: { width: 1, height: 40 },
    },
  ],
});
