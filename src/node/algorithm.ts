import { basename } from 'node:path';
import * as E from 'fp-ts/Either';
import { pipe } from 'fp-ts/function';
import { at, type Result } from '../../spec/model/failure';
import { LIMITS } from '../../spec/model/limits';
import { parseRule } from '../../spec/rule/parse';
import { type Algorithm, algorithmOfRule, findAlgorithm, namesRuleFile } from '../algorithms/catalogue';
import { warn } from './output';
import { readText } from './text';

const MOST_BYTES_A_CHARACTER = 4;

/** A file called `./2ds` must not pass for the algorithm of that name. */
const idOfPath = (path: string): string => (basename(path).includes('.') ? basename(path) : path);

/** An algorithm from its id, or from the path of a rule file. */
export const loadAlgorithm = (name: string, machines?: number): Result<Algorithm> =>
  namesRuleFile(name)
    ? pipe(
        readText(name, LIMITS.ruleCharacters * MOST_BYTES_A_CHARACTER),
        E.flatMap((text) => E.mapLeft(at(name))(parseRule(text))),
        E.flatMap((rule) => {
          rule.warnings?.forEach((warning) => warn(`${name}: ${warning}`));
          return algorithmOfRule(idOfPath(name), rule, machines);
        }),
      )
    : findAlgorithm(name, machines);
