import { isRecord } from '@halyard/core/internal';
import { ErrorCode } from '@openfeature/core';
import { type FlagResult, parseFlag } from './flag-result';
import { type Reply, replyError } from './service';
import { ServiceError } from './service-error';

/** The escapes of `$&+,:;=@`, which a path segment may hold as they are. */
const NEEDLESS_ESCAPE = /%(24|26|2B|2C|3A|3B|3D|40)/g;

/** The key as one more path segment. */
export function pathSegment(key: string): string {
  // URLs resolve `.` and `..` however they are escaped, and have no escape for half a surrogate pair.
  if (/^\.{0,2}$|\p{Surrogate}/u.test(key)) {
    throw new ServiceError(ErrorCode.GENERAL, `The flag key ${JSON.stringify(key)} cannot be a segment of a URL path.`);
  }
  // GO Feature Flag looks a key up without undoing needless escapes.
  return `/${encodeURIComponent(key).replace(NEEDLESS_ESCAPE, (escaped) => decodeURIComponent(escaped))}`;
}

/** What the service said of one flag. Throws if the reply says nothing of it. */
export function flagOf(reply: Reply): FlagResult {
  const { status, json } = reply;
  if (!isRecord(json)) throw replyError(reply);
  const flag = parseFlag(json);
  const named = Object.hasOwn(json, 'key');
  if (status === 200 && named) return flag;
  // Any other 404 comes from a proxy or a wrong address, and does not mean that the flag is gone.
  if (status === 404 && (named || flag.errorCode === ErrorCode.FLAG_NOT_FOUND)) {
    const errorDetails = flag.errorDetails ?? 'The flag was not found.';
    return { errorCode: ErrorCode.FLAG_NOT_FOUND, errorDetails, metadata: flag.metadata };
  }
  if (status !== 400 || !flag.errorCode) throw replyError(reply);
  return reply.hint ? { ...flag, errorDetails: replyError(reply).message } : flag;
}
