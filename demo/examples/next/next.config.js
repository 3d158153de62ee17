// The kit needs none of this. It keeps Next.js from taking the repository for the app, and from adding a file to it.
export default { turbopack: { root: import.meta.dirname }, agentRules: false };
