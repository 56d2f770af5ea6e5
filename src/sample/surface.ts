import { mix } from './curves.ts';
import { createField, type Field } from './field.ts';
import type { Tint } from './tints.ts';

/** A tint for every cell. */
export type TintField = Record<keyof Tint, Field>;

/** A head as a painted relief, before any light falls on it. */
export interface Surface {
  depth: Field;
  /** The share of light reflected diffusely. */
  albedo: Field;
  /** The strength of highlights; 1 for ordinary skin. */
  gloss: Field;
  /** How much of the backdrop is hidden, from 0 to 1. */
  cover: Field;
  /** Null for a grey portrait, which then spends no time on colour. */
  tint: TintField | null;
}

const BACKDROP_DEPTH = -95;

export function createSurface(albedo: number, tint: Tint | null): Surface {
  return {
    depth: createField(BACKDROP_DEPTH),
    albedo: createField(albedo),
    gloss: createField(1),
    cover: createField(),
    tint: tint && { red: createField(tint.red), blue: createField(tint.blue) },
  };
}

/** For adding an expression. That leaves the outline alone, so `cover` is shared. */
export function copySurface({ depth, albedo, gloss, cover, tint }: Surface): Surface {
  return {
    depth: depth.slice(),
    albedo: albedo.slice(),
    gloss: gloss.slice(),
    cover,
    tint: tint && { red: tint.red.slice(), blue: tint.blue.slice() },
  };
}

/** Lays solid material over whatever a cell holds. */
export function overlay(surface: Surface, cell: number, depth: number, opacity: number): void {
  surface.depth[cell] = mix(surface.depth[cell], depth, opacity);
  surface.cover[cell] = mix(surface.cover[cell], 1, opacity);
}

/** Moves a cell's colour towards `to`, and leaves its brightness alone. */
export function stain(tint: TintField, cell: number, to: Tint, share: number): void {
  tint.red[cell] = mix(tint.red[cell], to.red, share);
  tint.blue[cell] = mix(tint.blue[cell], to.blue, share);
}

export function paint(
  surface: Surface,
  cell: number,
  albedo: number,
  tint: Tint,
  gloss: number,
  opacity: number,
): void {
  surface.albedo[cell] = mix(surface.albedo[cell], albedo, opacity);
  surface.gloss[cell] = mix(surface.gloss[cell], gloss, opacity);
  // Where two materials share a cell, each colours it by the light that it reflects.
  if (surface.tint) stain(surface.tint, cell, tint, (opacity * albedo) / surface.albedo[cell]);
}
