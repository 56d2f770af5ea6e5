import { createRandom } from '../../src/base/random.ts';

const TOPICS = {
  cooking: 'onion butter simmer oven flour garlic recipe pepper dough roast',
  football: 'goal keeper match penalty striker league corner referee pitch score',
  travel: 'train ticket hotel passport flight station luggage coast map ferry',
};
const COMMON = 'the a we today after with before good late our and really';

/** 150 labelled lines, each of words from its topic and words that all topics share. */
function messages() {
  const random = createRandom(1);
  const topics = Object.entries(TOPICS);
  return Array.from({ length: 150 }, (_, i) => {
    const [topic, own] = topics[i % topics.length];
    const words = `${own} ${COMMON}`.split(' ');
    const line = Array.from(
      { length: 8 + (i % 7) },
      () => words[Math.floor(random() * words.length)],
    );
    return `${topic}\t${line.join(' ')}\n`;
  }).join('');
}

/** How each data set is opened. `none` is the first screen. */
export const DATA = {
  none: (app) => app.page.goto('?'),
  sample: (app) => app.sample(),
  table: (app) => app.page.goto('?data=iris').then(() => app.ready()),
  text: (app) => app.open({ 'messages.tsv': messages() }),
};
