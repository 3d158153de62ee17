// Other makers' packages that samples import, and that the root of the project does not install. Their exports have no
// types here, so the check covers only the rest of such a sample.
declare module '@aws-sdk/client-bedrock-runtime';
declare module '@modelcontextprotocol/*';
