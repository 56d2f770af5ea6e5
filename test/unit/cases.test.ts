// Small files in the layouts that courses hand out, each opened with no help. They lie beside the
// real data, with the right results in their expected.json.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { isInputFault } from '../../src/base/errors.ts';
import { openQuestions } from '../../src/engine/questions.ts';
import { DEFAULT_RECIPE, RECIPE_OPTIONS } from '../../src/engine/recipe.ts';
import { analysed } from '../support/engine.ts';
import { NO_REAL_DATA, realFile } from '../support/real-data.ts';

const read = (name) => readFileSync(realFile(`../cases/${name}`));
const CASES = NO_REAL_DATA ? {} : JSON.parse(read('expected.json'));

function recipeOf(query) {
  const recipe = { ...DEFAULT_RECIPE };
  for (const [name, text] of new URLSearchParams(query)) {
    const [field, { codec }] = Object.entries(RECIPE_OPTIONS).find(([, it]) => it.name === name);
    recipe[field] = codec.parse(text);
  }
  return recipe;
}

/** The analysis under the keys of expected.json. Each σ within 1e-5 of the right one counts as it. */
function resultOf({ contents, dataset, model }, { sigma = [] }) {
  return {
    rows: dataset.matrix.rows,
    columns: dataset.matrix.columns,
    classes: new Set(dataset.labels.filter(Boolean)).size,
    names: dataset.names,
    duplicateGroups: contents.duplicates?.length,
    sigma: sigma.map((right, i) =>
      Math.abs(model.singularValues[i] / right - 1) <= 1e-5 ? right : model.singularValues[i],
    ),
  };
}

describe.skipIf(NO_REAL_DATA)('with no help', () => {
  test.each(Object.keys(CASES))('%s opens rightly', async (name) => {
    const { query, orAsks, orRefusesNaming, ...wanted } = CASES[name];
    delete wanted.note;
    const analysis = await analysed({ [name]: read(name) }, recipeOf(query)).catch((error) => {
      const refused = isInputFault(error) || error.code === 'unusable-table';
      if (refused && orRefusesNaming && error.message.includes(orRefusesNaming)) return null;
      throw error;
    });
    if (analysis === null) return;
    const questions = openQuestions(analysis);
    if (!orAsks || questions.length === 0)
      return expect(resultOf(analysis, wanted)).toMatchObject(wanted);
    // A question is right only if the right reading is the one in use, or one click away.
    const results = [resultOf(analysis, wanted)];
    for (const { change } of questions.flatMap(({ answers }) => answers)) {
      const answered = await analysed({ [name]: read(name) }, { ...analysis.recipe, ...change });
      results.push(resultOf(answered, wanted));
    }
    expect(results).toContainEqual(expect.objectContaining(wanted));
  });
});
