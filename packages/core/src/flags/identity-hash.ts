/**
 * Stands for a user in a snapshot: the 32-bit FNV-1a hash, in hex, of the context's hash followed by the identity, over
 * UTF-16 code units. It only has to catch a page that reached the wrong browser, so it is short and needs no SHA-256 in
 * the browser's bundle. The method is part of the snapshot's format.
 */
export function hashIdentity(identity: string, contextHash: string): string {
  const text = contextHash + identity;
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}
