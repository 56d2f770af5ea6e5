// A set that was put together in the page is no file of the user's. Its title is all that a link,
// the storage and a saved page share, so the title says so.

export const CAMERA_TITLE = 'Camera pictures';

/** The one file of a saved page's pictures. */
export const SAVED_PICTURES = 'pictures.tgz';

/** The title of a set once pictures have been added to it. */
export function extendedTitle(title: string): string {
  return `${title.replace(/ and (\d+ )?more$/, '')} and more`;
}

export function isAssembled(title: string): boolean {
  return title === CAMERA_TITLE || title.endsWith(' and more');
}
