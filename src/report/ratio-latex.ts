/** A result of `ratio` as a LaTeX document: the rule as pseudocode, the theorem, and the witness. */
import { describeScope } from '../../proofs/kernel/rule-statement';
import { showDecimal } from '../../spec/model/decimal';
import { showFraction } from '../../spec/model/fraction';
import type { Token } from '../../spec/rule/tokens';
import { piecesOf } from '../search/prover/family';
import { type Question, statementOf } from '../search/prover/question';
import type { Ratio } from '../search/prover/ratio';
import { escapeLatex } from './latex';
import { latexMath, latexPage, latexProse } from './proof/latex';
import { amountsSentence } from './proof/theorem';
import { pieceText, witnessText } from './ratio';
import { plainText, tokenLines } from './rule-source';

const KEYWORDS = /\b(machines|knows|let|if|then|else|and|or|not|first|fullest|where|lightest)\b/i;
const SIGNS: Readonly<Record<string, string>> = { '<=': '≤', '>=': '≥', '*': '·' };

const pseudocode = (tokens: readonly Token[]): string =>
  tokens[0].word === 'knows'
    ? `\\textbf{knows} ${escapeLatex(plainText(tokens.slice(1)))}`
    : plainText(tokens)
        .split(KEYWORDS)
        .map((piece, k) => {
          const text = piece.trim().replace(/<=|>=|\*/g, (sign) => SIGNS[sign]);
          return k % 2 === 1 ? `\\textbf{${text}}` : text && latexMath(text.replaceAll('_', ''));
        })
        .filter(Boolean)
        .join(' ');

export const ratioLatex = (id: string, question: Question, ratio: Ratio): string => {
  const { status, lower, upper, witness, family } = ratio;
  const value =
    status === 'exact'
      ? `exactly $${showFraction(lower)}$`
      : `at least $${showFraction(lower)}$ and at most $${showFraction(upper)}$`;
  const theorem =
    `For ${describeScope(question.scope)}, this rule has a competitive ratio of ${value} against ` +
    `$${question.against === 'paper' ? 'D' : 'Opt'}$. ${amountsSentence(statementOf(question, upper))}`;
  const evidence = [
    witness &&
      `On the sizes ${witnessText(witness)}, its makespan is $${showDecimal(witness.makespan)}$ and its ratio is $${showFraction(witness.ratio)}$.`,
    family &&
      `The ratios of the instances ${piecesOf(question, family).map(pieceText).join(', ')} approach $${showFraction(lower)}$.`,
    'The upper bound is proved by a certificate that semionline checks.',
  ];
  return latexPage([
    `\\textbf{Algorithm} \\texttt{${escapeLatex(id)}}. A job of size $p$ arrives at the loads $l_1, l_2, \\dots$, and the first line that applies places it.`,
    '\\begin{quote}\\parskip=0pt\\raggedright',
    tokenLines(question.rule.text).map(pseudocode).join('\\par\n'),
    '\\end{quote}',
    `\\textbf{Theorem.} ${latexProse(theorem)}\\par`,
    `\\textbf{Evidence.} ${latexProse(evidence.filter(Boolean).join(' '))}\\par`,
  ]);
};
