import { parseFraction } from '../../spec/model/fraction';
import { cli } from '../support/cli';
import { PAGES } from './pages';

const [{ text }] = PAGES;

it("has the audit's verdict on each theorem", () => {
  const cell = ({ verdict, counterexample, upperBound }) =>
    counterexample ? `${verdict}: ${upperBound.ratio}` : verdict;
  const audited = cli('audit --json')
    .json()
    .claims.flatMap(({ id, against }) =>
      /^theorem-\d$/.test(id) ? [[id.at(-1), cell(against.paper), cell(against.optimum)]] : [],
    );
  const printed = text
    .match(/^\| \d .*/gm)
    .map((row) => row.split(/ *\| */))
    .map(([, number, , paper, optimum]) => [number, paper, optimum]);
  expect(printed).toEqual(audited);
});

it('has the bracket for three machines', () => {
  const { brackets } = cli('audit --ratios --json').json();
  const { lowerBound, upperBound } = brackets.find(
    ({ machines, against }) => machines === 3 && against === 'optimum',
  );
  expect(text).toContain(
    `between ${parseFraction(lowerBound.ratio).right.floor(3)} and the ${upperBound.ratio} of our \`${upperBound.algorithm}\``,
  );
});
