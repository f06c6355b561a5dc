import { probe } from './probe.js';

/** Shows that the page's policy is in force. */
function refusesEval() {
  try {
    new Function('');
    return false;
  } catch (error) {
    return error instanceof EvalError;
  }
}

async function report() {
  if (!refusesEval()) throw new Error('the Content-Security-Policy let eval through');
  const cases = await (await fetch('cases.json')).json();
  return { results: await probe(cases, 'js') };
}

const outcome = await report().catch((error) => ({ failure: error.stack }));
await fetch('report', { method: 'POST', body: JSON.stringify(outcome) });
