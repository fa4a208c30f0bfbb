import type {
  BooleanFlagKey,
  EvaluationDetails,
  JsonValue,
  NumberFlagKey,
  ObjectFlagKey,
  StringFlagKey,
} from '@halyard/web';
import type { ReactFlagEvaluationOptions } from './options';
import { useQuery } from './use-flag';

/** The value of a boolean flag, or the default. Renders again only when the value changes. */
export function useBooleanFlagValue(
  flagKey: BooleanFlagKey,
  defaultValue: boolean,
  options?: ReactFlagEvaluationOptions,
): boolean {
  return useQuery<boolean>({ key: flagKey, defaultValue }, options, 'boolean').value;
}

/** The value of a boolean flag, with its variant, reason and any error. Renders again when any of them changes. */
export function useBooleanFlagDetails(
  flagKey: BooleanFlagKey,
  defaultValue: boolean,
  options?: ReactFlagEvaluationOptions,
): EvaluationDetails<boolean> {
  return useQuery<boolean>({ key: flagKey, defaultValue }, options, 'boolean').details;
}

/** The value of a string flag, or the default. Renders again only when the value changes. */
export function useStringFlagValue<T extends string = string>(
  flagKey: StringFlagKey,
  defaultValue: T,
  options?: ReactFlagEvaluationOptions,
): string {
  return useQuery<string>({ key: flagKey, defaultValue }, options, 'string').value;
}

/** The value of a string flag, with its variant, reason and any error. Renders again when any of them changes. */
export function useStringFlagDetails<T extends string = string>(
  flagKey: StringFlagKey,
  defaultValue: T,
  options?: ReactFlagEvaluationOptions,
): EvaluationDetails<string> {
  return useQuery<string>({ key: flagKey, defaultValue }, options, 'string').details;
}

/** The value of a number flag, or the default. Renders again only when the value changes. */
export function useNumberFlagValue<T extends number = number>(
  flagKey: NumberFlagKey,
  defaultValue: T,
  options?: ReactFlagEvaluationOptions,
): number {
  return useQuery<number>({ key: flagKey, defaultValue }, options, 'number').value;
}

/** The value of a number flag, with its variant, reason and any error. Renders again when any of them changes. */
export function useNumberFlagDetails<T extends number = number>(
  flagKey: NumberFlagKey,
  defaultValue: T,
  options?: ReactFlagEvaluationOptions,
): EvaluationDetails<number> {
  return useQuery<number>({ key: flagKey, defaultValue }, options, 'number').details;
}

/** The value of an object flag, or the default. Renders again only when its content changes. */
export function useObjectFlagValue<T extends JsonValue = JsonValue>(
  flagKey: ObjectFlagKey,
  defaultValue: T,
  options?: ReactFlagEvaluationOptions,
): T {
  return useQuery<T>({ key: flagKey, defaultValue }, options, 'object').value;
}

/** The value of an object flag, with its variant, reason and any error. Renders again when any of them changes. */
export function useObjectFlagDetails<T extends JsonValue = JsonValue>(
  flagKey: ObjectFlagKey,
  defaultValue: T,
  options?: ReactFlagEvaluationOptions,
): EvaluationDetails<T> {
  return useQuery<T>({ key: flagKey, defaultValue }, options, 'object').details;
}
