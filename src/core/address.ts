// Generated from package.json by `npm run generate`.
export const ACTION = 'signalforge/signalforge@v0';
/** Until it is, the address is a placeholder, and `init` says so. */
export const IS_PUBLISHED: boolean = false;
