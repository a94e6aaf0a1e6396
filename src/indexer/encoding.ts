import {isUtf8} from 'node:buffer';
import sniffEncoding from 'html-encoding-sniffer';

const BOMS = [
  ['utf-32', 'fffe0000'],
  ['utf-32', '0000feff'],
  ['utf-8', 'efbbbf'],
  ['utf-16le', 'fffe'],
  ['utf-16be', 'feff'],
] as const;

// As far as a browser looks for a declaration.
const PRESCAN_BYTES = 1024;

/** A file that cannot be read as text. Its message says why. */
export class EncodingError extends Error {}

const bomOf = (bytes: Buffer): string | undefined =>
  BOMS.find(([, mark]) => bytes.toString('hex', 0, 4).startsWith(mark))?.[0];

/** The encoding that a `<meta>` names, found by the HTML standard's prescan. */
const declaredIn = (bytes: Buffer): string | undefined =>
  sniffEncoding(bytes, {defaultEncoding: ''}) || undefined;

interface Decoded {
  text: string;
  encoding: string;
  /** It names no encoding and is not UTF-8, so its letters may be wrong. */
  isGuess: boolean;
}

/** A file's encoding as a browser finds it: by its byte-order mark, else its `<meta>`, else by looks. */
function decoderFor(bytes: Buffer): {decoder: TextDecoder; isGuess: boolean} {
  const bom = bomOf(bytes);
  if (!bom && bytes.subarray(0, PRESCAN_BYTES).includes(0))
    throw new EncodingError('binary, or UTF-16 with no byte-order mark');
  const known = bom ?? declaredIn(bytes) ?? (isUtf8(bytes) ? 'utf-8' : undefined);
  const label = known ?? 'windows-1252';
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(label);
  } catch {
    throw new EncodingError(`in an unknown encoding (${label})`);
  }
  // Its other characters are made of ASCII bytes, so no byte is sure to be markup.
  if (decoder.encoding === 'iso-2022-jp') throw new EncodingError('in ISO-2022-JP');
  return {decoder, isGuess: !known};
}

// Unless it streams, Node 20 reads windows-1252 as Latin-1 and loses its quotes and dashes.
const decodeWith = (decoder: TextDecoder, bytes: Buffer): string =>
  decoder.decode(bytes, {stream: true}) + decoder.decode();

/** Reads a file as a browser would. */
export function decode(bytes: Buffer): Decoded {
  const {decoder, isGuess} = decoderFor(bytes);
  return {text: decodeWith(decoder, bytes), encoding: decoder.encoding, isGuess};
}

/** A page whose tags can be read at once, while what lies between them may be still in bytes. */
export interface Source {
  markup: string;
  /** Turns any piece of `markup` into text. Missing where it is text already. */
  decodePiece?: (piece: string) => string;
  isGuess: boolean;
}

const decodeUtf8 = (piece: string): string => Buffer.from(piece, 'latin1').toString();

/**
 * UTF-8 is left as one character a byte. Decoded as a whole, a page with one curly quote takes two
 * bytes a character, as does every string that is cut from it, and all work on those is slower.
 */
export function readSource(bytes: Buffer): Source {
  const {decoder, isGuess} = decoderFor(bytes);
  if (decoder.encoding !== 'utf-8') return {markup: decodeWith(decoder, bytes), isGuess};
  return {markup: bytes.toString('latin1', bomOf(bytes) ? 3 : 0), decodePiece: decodeUtf8, isGuess};
}

/** ASCII text in the encoding of the file that it goes into. */
export function encodeFor(file: Buffer, ascii: string): Buffer {
  const bom = bomOf(file);
  if (!bom?.startsWith('utf-16')) return Buffer.from(ascii, 'latin1');
  const wide = Buffer.from(ascii, 'utf16le');
  return bom === 'utf-16be' ? wide.swap16() : wide;
}

/** Where in `bytes` the `<` is that has `before` others before it. */
export function byteOffset(bytes: Buffer, before: number): number {
  const isWide = !!bomOf(bytes)?.startsWith('utf-16');
  // In every other encoding that is let in, that byte is never part of another character.
  const units = isWide ? decode(bytes).text : bytes;
  let at = -1;
  for (let found = 0; found <= before; found++) at = units.indexOf('<', at + 1);
  return isWide ? 2 + 2 * at : at;
}
