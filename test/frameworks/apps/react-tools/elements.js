// `?components` in the address chooses the components. Otherwise each name stands for its tag.
import 'aqua-elements';
import * as components from 'aqua-elements/react';

const tagOf = (name) => name.replace(/\B[A-Z]/g, '-$&').toLowerCase();

export const Aqua = Object.fromEntries(
  Object.entries(components).map(([name, component]) => [
    name.slice('Aqua'.length),
    location.search.includes('components') ? component : tagOf(name),
  ]),
);
