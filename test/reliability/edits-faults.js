import { takeComplaints } from '../elements/complaints.js';

/** What the language or the browser says of a slip of ours, and what a system says when it gives up. */
const SLIP =
  /it has stopped|undefined|of null|is not (a function|iterable)|Cannot |Failed to (execute|set|construct)|destroyed|Invalid |call stack/;

/** Takes all that has gone wrong, but for an element's own words on a bad value or a wrong place. */
export const takeFaults = async () =>
  (await takeComplaints()).filter((line) => !/^(particle-error|console.warn): </.test(line) || SLIP.test(line));
