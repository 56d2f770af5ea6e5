/** The attributes of a field for a person's name, which the browser should neither suggest nor correct. */
export const NAME_INPUT = {
  type: 'text',
  className: 'fill',
  autoComplete: 'off',
  autoCapitalize: 'words',
  spellCheck: false,
} as const;
