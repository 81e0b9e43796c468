/** Bytes as text, in whichever encoding they were saved. */
import { isAscii, isUtf8, transcode } from 'node:buffer';
import iconv from 'iconv-lite';
import { badInput, quote, raise } from '../../spec/model/failure';

export interface Decoded {
  readonly text: string;
  /** Set if nothing marks the encoding. Digits are right in any code page, but letters may not be. */
  readonly guessed?: string;
}

const LEGACY = 'windows-1252';

/** By its first bytes: a byte-order mark, or else the zeros of a plain first letter. */
const WIDE_ENCODINGS: readonly (readonly [RegExp, string])[] = [
  [/^(fffe0000|(?!00)..000000)/, 'utf-32le'],
  [/^(0000feff|000000(?!00))/, 'utf-32be'],
  [/^(fffe|(?!00)..00)/, 'utf-16le'],
  [/^(feff|00(?!00))/, 'utf-16be'],
];

const NOT_TEXT: readonly (readonly [RegExp, string])[] = [
  [/^(504b0304|d0cf11e0)/, 'a workbook or an archive, not text: save the sheet as CSV'],
  [/^1f8b/, 'compressed: unpack it first, as with gunzip'],
];

// Node keeps a long string outside the heap if it comes from latin1 or UTF-16, so size alone cannot exhaust it.
const fromUtf8 = (bytes: Buffer): string =>
  isAscii(bytes) ? bytes.toString('latin1') : transcode(bytes, 'utf8', 'utf16le').toString('utf16le');

const PIECE_BYTES = 2 ** 20;

const fromEncoding = (bytes: Buffer, encoding: string): string => {
  if (!iconv.encodingExists(encoding)) raise(badInput(`unknown encoding ${quote(encoding)}`));
  const decoder = iconv.getDecoder(encoding);
  const pieces: Buffer[] = [];
  for (let at = 0; at < bytes.length; at += PIECE_BYTES)
    pieces.push(Buffer.from(decoder.write(bytes.subarray(at, at + PIECE_BYTES)), 'utf16le'));
  return Buffer.concat([...pieces, Buffer.from(decoder.end() ?? '', 'utf16le')]).toString('utf16le');
};

const detect = (bytes: Buffer): Decoded => {
  const start = bytes.toString('hex', 0, 4);
  const [, kind] = NOT_TEXT.find(([mark]) => mark.test(start)) ?? [];
  if (kind !== undefined) raise(badInput(`it is ${kind}`));
  const [, wide] = WIDE_ENCODINGS.find(([mark]) => mark.test(start)) ?? [];
  if (wide !== undefined && bytes.length % (wide.includes('32') ? 4 : 2) !== 0)
    raise(badInput(`it starts like ${wide.toUpperCase()} text, and ends in the middle of a character`));
  if (wide !== undefined) return { text: fromEncoding(bytes, wide) };
  const unmarked = bytes.subarray(start.startsWith('efbbbf') ? 3 : 0);
  return isUtf8(unmarked)
    ? { text: fromUtf8(unmarked) }
    : { text: fromEncoding(unmarked, LEGACY), guessed: LEGACY };
};

/** Raises a failure if the bytes are not text. */
export const decodeBytes = (bytes: Buffer, encoding?: string): Decoded => {
  const decoded = encoding === undefined ? detect(bytes) : { text: fromEncoding(bytes, encoding) };
  if (decoded.text.includes('\0')) raise(badInput('it is not text: it has a zero byte'));
  // Old DOS programs end a file with Ctrl-Z.
  return decoded.text.endsWith('\x1a') ? { ...decoded, text: decoded.text.slice(0, -1) } : decoded;
};
