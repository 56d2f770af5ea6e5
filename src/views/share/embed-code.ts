const inAttribute = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;');

/** The HTML that shows `link` in a frame, which shrinks to fit a narrow page. */
export function embedCode(link: string, title: string, usesCamera: boolean): string {
  const attributes = Object.entries({
    src: link,
    title: `${title} in Eigenfaces Explorer`,
    width: '720',
    height: '520',
    style: 'max-width: 100%; border: 1px solid #8884',
    loading: 'lazy',
    ...(usesCamera && { allow: 'camera' }),
  }).map(([name, value]) => `${name}="${inAttribute(value)}"`);
  return `<iframe ${attributes.join(' ')}></iframe>`;
}
