export { explainFileError, nameProblem, privateRoot, writeFile } from './file-system.js';
export { type TextForm, TextFormatError, decodeText, encodeText } from './text-file.js';
