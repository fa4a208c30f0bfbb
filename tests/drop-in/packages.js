/** The suite imports the official names. A run on Halyard maps them, as a team that switches would. */
export const REPLACEMENTS = {
  '@openfeature/web-sdk': '@halyard/web',
  '@openfeature/server-sdk': '@halyard/server',
  '@openfeature/react-sdk': '@halyard/react',
};
