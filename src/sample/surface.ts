import { mix } from './curves.ts';
import { createField, type Field } from './field.ts';

/** A head as a painted relief, before any light falls on it. */
export interface Surface {
  depth: Field;
  /** The share of light reflected diffusely. */
  albedo: Field;
  /** The strength of highlights; 1 for ordinary skin. */
  gloss: Field;
  /** How much of the backdrop is hidden, from 0 to 1. */
  cover: Field;
}

const BACKDROP_DEPTH = -95;

export function createSurface(albedo: number): Surface {
  return {
    depth: createField(BACKDROP_DEPTH),
    albedo: createField(albedo),
    gloss: createField(1),
    cover: createField(),
  };
}

export function copySurface({ depth, albedo, gloss, cover }: Surface): Surface {
  return {
    depth: depth.slice(),
    albedo: albedo.slice(),
    gloss: gloss.slice(),
    cover: cover.slice(),
  };
}

/** Lays solid material over whatever a cell holds. */
export function overlay(surface: Surface, cell: number, depth: number, opacity: number): void {
  surface.depth[cell] = mix(surface.depth[cell], depth, opacity);
  surface.cover[cell] = mix(surface.cover[cell], 1, opacity);
}

export function paint(
  surface: Surface,
  cell: number,
  albedo: number,
  gloss: number,
  opacity: number,
): void {
  surface.albedo[cell] = mix(surface.albedo[cell], albedo, opacity);
  surface.gloss[cell] = mix(surface.gloss[cell], gloss, opacity);
}
