export { offersOf } from './offers.js';
