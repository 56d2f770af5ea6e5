import { expect, test } from 'vitest';
import { embedCode } from '../../src/views/share/embed-code.ts';
import { linkLimits } from '../../src/views/share/link-limits.ts';

const HOSTED = {
  page: 'https://example.edu/pca/',
  title: 'class.tgz',
  data: 'class.tgz',
  carriesData: false,
  edited: false,
};

test.each([
  ['hosted data', {}],
  ['a saved page on a site', { data: null, carriesData: true }],
  ['a host that only starts like a local one', { page: 'https://localhost.example.edu/' }],
])('a link to %s needs no warning', (_, change) => {
  expect(linkLimits({ ...HOSTED, ...change })).toEqual([]);
});

test.each([
  [{ data: null }, /cannot carry your own files.*asked for class\.tgz/],
  [{ page: 'http://localhost:4173/' }, /points at this computer \(localhost\)/],
  [{ page: 'http://127.0.0.1:4173/' }, /points at this computer \(127\.0\.0\.1\)/],
  [{ page: 'http://[::1]:4173/' }, /points at this computer/],
  [{ page: 'file:///notes/eigenfaces.html' }, /points at a file on this computer/],
  [{ data: 'http://localhost:8000/class.tgz' }, /fetches class\.tgz from this computer/],
  [{ edited: true }, /leaves out the changes/],
])('with %o, the warning gives the cause and the remedy', (change, cause) => {
  const limits = linkLimits({ ...HOSTED, ...change }).join(' ');
  expect(limits).toMatch(cause);
  expect(limits).toContain('Save as a page');
});

test('the embed code keeps a title as text, and asks for the camera only where it is used', () => {
  const code = embedCode('https://example.edu/?a=1&copy=2', '"<Our> class"', false);
  expect(code).toContain('src="https://example.edu/?a=1&amp;copy=2"');
  expect(code).toContain('title="&quot;&lt;Our> class&quot; in');
  expect(code).not.toContain('camera');
  expect(embedCode('https://example.edu/', 'Ours', true)).toContain('allow="camera"');
});
