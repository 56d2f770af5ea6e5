import type { Question } from '../dataset/question.ts';
import { changedStages } from './recipe.ts';
import type { Analysis } from './types.ts';

/** A question is closed once the recipe holds one of its answers, or for labels any choice at all. */
export function openQuestions({ contents, recipe }: Analysis): Question[] {
  return contents.questions.filter(({ answers }) =>
    answers.every(
      ({ change }) =>
        changedStages(recipe, { ...recipe, ...change }).size > 0 &&
        !(change.labelRule && recipe.labelRule),
    ),
  );
}
