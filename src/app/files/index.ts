export { explainFileError, nameProblem, privateRoot, writeFile } from './file-system.js';
export { moveEntry, removeEntry } from './file-moves.js';
export { type TextForm, TextFormatError, decodeText, encodeText } from './text-file.js';
