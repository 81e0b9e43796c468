import { parseFraction } from '../../spec/model/fraction';
import { cli } from '../support/cli';
import { PAGES } from './pages';

const [{ text }] = PAGES;

it('has the bracket for three machines', () => {
  const { brackets } = cli('audit --ratios --json').json();
  const { lowerBound, upperBound } = brackets.find(
    ({ machines, against }) => machines === 3 && against === 'optimum',
  );
  expect(text).toContain(
    `between ${parseFraction(lowerBound.ratio).right.floor(3)} and the ${upperBound.ratio} of our \`${upperBound.algorithm}\``,
  );
});
