// PCA of points in a plane, where it has a closed form. Angles are in degrees from the x axis.

export type Point = readonly [x: number, y: number];

export function meanPoint(points: readonly Point[]): Point {
  const [x, y] = points.reduce((a, b) => [a[0] + b[0], a[1] + b[1]]);
  return [x / points.length, y / points.length];
}

export function direction(degrees: number): Point {
  return [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
}

/** From 0 to 180, since a line has no front or back. */
export function angleOfLine([x, y]: Point): number {
  return ((Math.atan2(y, x) * 180) / Math.PI + 180) % 180;
}

/** The angle of the first principal component. */
export function bestAngle(points: readonly Point[]): number {
  const [meanX, meanY] = meanPoint(points);
  let [difference, cross] = [0, 0];
  for (const [x, y] of points) {
    difference += (x - meanX) ** 2 - (y - meanY) ** 2;
    cross += 2 * (x - meanX) * (y - meanY);
  }
  return ((Math.atan2(cross, difference) * 90) / Math.PI + 180) % 180;
}

/** Drops each point on to the line through the mean. `kept` is the share of the variance along it. */
export function dropOnLine(
  points: readonly Point[],
  degrees: number,
): { feet: Point[]; kept: number } {
  const [meanX, meanY] = meanPoint(points);
  const [across, up] = direction(degrees);
  let [along, total] = [0, 0];
  const feet = points.map(([x, y]): Point => {
    const score = (x - meanX) * across + (y - meanY) * up;
    along += score ** 2;
    total += (x - meanX) ** 2 + (y - meanY) ** 2;
    return [meanX + score * across, meanY + score * up];
  });
  return { feet, kept: total > 0 ? Math.min(1, along / total) : 1 };
}
