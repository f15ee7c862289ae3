import { format, resolveConfig } from 'prettier';

export default {
  configEmoji: [['strict', '🔒']],
  ignoreConfig: ['standalone'],
  ruleDocTitleFormat: 'prefix-name',
  ruleListColumns: [
    'name',
    'description',
    'configsError',
    'configsWarn',
    'fixable',
    'hasSuggestions',
  ],
  postprocess: async (content, file) =>
    // The generator cannot print a default that is a list of objects.
    format(content.replace(/\[`\[object Object.*`\]/, 'See below'), {
      ...(await resolveConfig(file)),
      parser: 'markdown',
    }),
};
