import { PAPER } from './audit/words';

/** BibTeX for this software, which has no address or DOI of its own, and for the paper that it audits. */
export const bibtex = (version: string): string => `@misc{semionline,
  author = {{The semionline contributors}},
  title  = {semionline: exact ratios and checked certificates for semi-online scheduling},
  note   = {Software, version ${version}}
}

@misc{dwibedy2021semionline,
  author        = {Dwibedy, Debasis and Mohanty, Rakesh},
  title         = {${PAPER.title}},
  year          = {2021},
  eprint        = {${PAPER.id.replace('arXiv:', '')}},
  archivePrefix = {arXiv},
  url           = {${PAPER.address}}
}
`;
