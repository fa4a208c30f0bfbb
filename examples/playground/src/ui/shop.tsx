import type { ReactNode } from 'react';
import { DEFAULTS } from '../flags';
import { asUser, type User } from '../users';
import { ANCHOR, COMPASS, LANTERN, LIFEBUOY } from './products';
import { UserName } from './user-name';

/** The hooks of whichever SDK a shop runs on. */
export interface FlagHooks {
  useBooleanFlagValue(key: string, defaultValue: boolean): boolean;
  useNumberFlagValue(key: string, defaultValue: number): number;
  useStringFlagValue(key: string, defaultValue: string): string;
}

/** Whose flags the SDK is serving; `undefined` for the defaults. */
export function useAudience({ useStringFlagValue }: FlagHooks): User | undefined {
  return asUser(useStringFlagValue('audience', DEFAULTS.audience));
}

export function Shop({ sdk, user }: { sdk: FlagHooks; user: User }): ReactNode {
  const { useBooleanFlagValue, useNumberFlagValue, useStringFlagValue } = sdk;
  const audience = useAudience(sdk);
  const banner = useStringFlagValue('banner', DEFAULTS.banner);
  const discount = useNumberFlagValue('discount', DEFAULTS.discount);
  const freeDelivery = useBooleanFlagValue('free-delivery', DEFAULTS['free-delivery']);
  const newArrival = useBooleanFlagValue('new-arrival', DEFAULTS['new-arrival']);

  return (
    <div className="shop" data-user={audience} data-mixed-up={audience !== undefined && audience !== user}>
      <div className="shop-bar">
        <span className="shop-name">The Chandlery</span>
        <span className="shop-account">
          Signed in <UserName user={user} />
        </span>
      </div>
      <div className="shop-banner">
        <strong>{banner}</strong>
        <span>{freeDelivery ? 'Free delivery' : 'Delivery $9'}</span>
        <svg viewBox="0 0 160 80" aria-hidden="true">
          <path d="M98 8v48H66zM102 18c13 9 20 22 22 38h-22zM64 60h64l-9 10H74z" />
          <path d="M0 80c20-14 36-4 56-8s34-6 52-2 34 2 52-4v14z" opacity=".45" />
        </svg>
      </div>
      <ul className="products">
        {[newArrival ? COMPASS : ANCHOR, LIFEBUOY, LANTERN].map((product) => (
          <li key={product.name}>
            <svg viewBox="0 0 64 64" aria-hidden="true">
              {product.art}
            </svg>
            {product === COMPASS && <span className="product-tag">New</span>}
            <span className="product-name">{product.name}</span>
            <span className="product-price">
              {discount > 0 && <s>${product.price}</s>} <b>${(product.price * (100 - discount)) / 100}</b>
            </span>
          </li>
        ))}
      </ul>
    </div>
  );
}
