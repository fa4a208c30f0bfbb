// One import of React for the whole package. Bundlers keep every import of an external module, used or not.
export {
  createContext,
  createElement,
  useContext,
  useEffect,
  useMemo,
  useRef,
  useSyncExternalStore,
} from 'react';
