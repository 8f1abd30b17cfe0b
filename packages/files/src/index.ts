export { readJsonFile } from './whole-file.ts';
