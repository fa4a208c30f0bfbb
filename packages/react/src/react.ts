// One import of React for the whole package. Bundlers keep every import of an external module, used or not.
export {
  createContext,
  createElement,
  useContext,
  useEffect,
  useImperativeHandle,
  useInsertionEffect,
  useMemo,
  useReducer,
  useRef,
  useSyncExternalStore,
} from 'react';
