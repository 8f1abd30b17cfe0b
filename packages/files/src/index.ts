export { textPieces } from './text-stream.ts';
export { decodeText, inflated, readJsonFile, reasonOf } from './whole-file.ts';
