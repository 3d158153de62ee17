/** The build writes this module, and `imports` in package.json says where. A bundler can follow that, but not a file's path. */
declare module '#mcp-page' {
  export const html: string;
}
