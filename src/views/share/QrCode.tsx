import type { ReactElement } from 'react';
import { encode } from 'uqr';

/** The blank margin that scanners need, in modules. */
const QUIET_ZONE = 4;

/** Null if the text is too long for any QR code. */
function modulesOf(text: string): boolean[][] | null {
  try {
    // The least error correction gives the largest modules, which scan from furthest away.
    return encode(text, { ecc: 'L', boostEcc: true, border: QUIET_ZONE }).data;
  } catch {
    return null;
  }
}

/** Black on white in either colour scheme, since some scanners cannot read the reverse. */
export function QrCode({ link }: { link: string }): ReactElement {
  const modules = modulesOf(link);
  if (!modules)
    return (
      <p className="message" role="alert">
        This link is too long for a QR code. Copy the link and send it instead.
      </p>
    );
  const squares = modules.flatMap((row, y) =>
    row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')),
  );
  return (
    <svg
      className="qr-code"
      viewBox={`0 0 ${modules.length} ${modules.length}`}
      role="img"
      aria-label="The QR code of the link"
    >
      <rect width="100%" height="100%" fill="white" />
      <path d={squares.join('')} fill="black" shapeRendering="crispEdges" />
    </svg>
  );
}
