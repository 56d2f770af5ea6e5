import { type ComponentType, lazy, type ReactElement } from 'react';

const renewals: (() => void)[] = [];

/** Like React's `lazy`, which keeps a failure for ever. This keeps it until `forgetFailedViews`. */
export function lazyView<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): ComponentType<Props> {
  const create = (): ComponentType<Props> =>
    lazy(async () => {
      try {
        return { default: await load() };
      } catch (error) {
        // Not at once, or React would ask again and again without showing the failure.
        renewals.push(() => (View = create()));
        throw error;
      }
    });
  let View = create();
  return function LazyView(props: Props): ReactElement {
    return <View {...props} />;
  };
}

/** Views whose code failed to arrive will ask for it again when they are next shown. */
export function forgetFailedViews(): void {
  for (const renew of renewals.splice(0)) renew();
}
