import { componentsForShare, cumulativeVariance, varianceRatios } from '../../analysis/variance.ts';
import type { Focus } from '../../state/focus.ts';
import type { Analysis } from '../../state/session.ts';
import { capitalised, count, percent } from '../../ui/format.ts';
import { wordsFor } from '../words.ts';

export interface Step {
  readonly title: string;
  readonly text: string;
  readonly task: string;
  readonly formula: string;
  /** Where the step starts. The user is free to leave it. */
  readonly focus: Pick<Focus, 'view' | 'part'> & Partial<Focus>;
  /** The class of the part of the view to look at, if not all of it. */
  readonly spotlight?: 'row-strip' | 'gallery-lead' | 'gallery' | 'cumulative';
}

/** The lesson in the words and the numbers of the data that is open. */
export function lessonSteps({ dataset, model }: Analysis): Step[] {
  const { row, column, component, mean, space, label, recognise } = wordsFor(dataset);
  const { rows, columns } = dataset.matrix;
  const [first] = varianceRatios(model);
  const kept = cumulativeVariance(model);
  const forNinety = componentsForShare(model, 0.9);
  const overview = { view: 'overview', part: 'main' } as const;
  return [
    {
      title: `A ${row} is a vector`,
      text: `Write its ${column}s in one line, and a ${row} is a list of ${count(columns)} numbers: a point in a space of that many dimensions. The ${count(rows)} ${row}s, one beneath another, make the matrix X.`,
      task: `Choose another ${row} in the strip, and watch its numbers change.`,
      formula: `x = (x₁, x₂, …) ∈ ℝᵈ, and X is n × d, with n = ${count(rows)} and d = ${count(columns)}`,
      focus: overview,
      spotlight: 'row-strip',
    },
    {
      title: `The ${mean}`,
      text: `Average each ${column} over all ${row}s, and what they share is left. PCA subtracts this first, so that it deals only with how they differ.`,
      task: `Compare the ${mean} with a few ${row}s. What has been averaged away?`,
      formula: 'μ = (1/n) Σᵢ xᵢ, and the centred rows are xᵢ − μ',
      focus: overview,
      spotlight: 'gallery-lead',
    },
    {
      title: capitalised(`${component}s`),
      text: `The first ${component} is the direction in which the ${row}s differ most; here it holds ${percent(first)} of the variance. Each next one takes the most of what is left, at right angles to all before.`,
      task: `Click ${component} 1 and look at its two ends. What has it found?`,
      formula:
        'v₁ = the unit vector that makes ‖X v‖ largest; X = U S Vᵀ gives all of them at once',
      focus: overview,
      spotlight: 'gallery',
    },
    {
      title: 'Weights',
      text: `A ${row}’s weight on each ${component} says how far it lies along that direction. These weights, or scores, are its new coordinates, and a few of them say most of what ${count(columns)} ${column}s did.`,
      task: 'Move the first slider, then the last. Which changes more?',
      formula: 'wⱼ = (x − μ) · vⱼ, and all scores together are X V = U S',
      focus: { view: 'rebuild', part: 'mixer', k: 10 },
    },
    {
      title: 'Rebuilding with k',
      text: `Add the first k weighted ${component}s to the ${mean}, and the ${row} comes back, roughly at first. No other k directions leave a smaller squared error.`,
      task: 'Press Play, or drag k, and stop when the rebuild is good enough for you.',
      formula: 'x ≈ μ + w₁v₁ + … + wₖvₖ, and the squared error over all rows is σ²ₖ₊₁ + σ²ₖ₊₂ + …',
      focus: { view: 'rebuild', part: 'main', k: 1 },
    },
    {
      title: 'Choosing k',
      text: `Each ${component} adds less than the one before. ${forNinety === null ? `Here all ${count(kept.length)} together keep ${percent(kept[kept.length - 1])}` : `Here k = ${forNinety} keeps at least 90%`} of the variance. How much is enough depends on what the scores are for.`,
      task: 'Click the 90% mark, then 99%. What do the last nine points cost?',
      formula:
        'variance kept = (σ₁² + … + σₖ²) / ‖X‖², where ‖X‖² is the whole centred sum of squares',
      focus: overview,
      spotlight: 'cumulative',
    },
    {
      title: space,
      text: `Two scores place every ${row} on a map, and like ${row}s land together. Nearness in k scores is a cheap stand-in for nearness in all ${count(columns)} ${column}s.`,
      task: `Select a ${row}, then raise k and watch its neighbours change.`,
      formula: 'distance = ‖w − w′‖ over the first k scores, which never exceeds ‖x − x′‖',
      focus: { view: 'space', part: 'main', k: 2 },
    },
    {
      title: recognise === 'Recognise' ? 'Recognition' : 'Classification',
      text: `To name a new ${row}, compute its scores and compare them with known ones: take the nearest one’s ${label}, or let logistic regression weigh them. The test ${row}s are kept out of the PCA, so the accuracy is what unseen data would get.`,
      task: 'Find the smallest k that does about as well as the raw features.',
      formula: 'label(x) = the label of the training row i that makes ‖w − wᵢ‖ smallest',
      focus: { view: 'recognise', part: 'main', k: 10 },
    },
  ];
}
