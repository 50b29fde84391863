// What a question needs. A run imports this when it first asks one, and so do the menus, so that the
// build keeps it in one chunk.

export { letGo, raiseInterrupt, suspend } from './keyboard.js';
export {
  ask,
  askForValue,
  askUntilValid,
  choose,
  confirm,
  pickByValue,
} from './prompt.js';
export { answerValue, isWhole, questionFor } from './question.js';
