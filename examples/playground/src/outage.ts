/** The service is down for a browser that sends this cookie, so an outage outlasts a reload and affects nobody else. */
const COOKIE = 'playground-outage';

export function hasOutage(cookies: string | null): boolean {
  return !!cookies?.split('; ').includes(`${COOKIE}=true`);
}

export function outageCookie(down: boolean): string {
  return `${COOKIE}=${down}; SameSite=Strict`;
}
