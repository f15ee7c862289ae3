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
    format(content, { ...(await resolveConfig(file)), parser: 'markdown' }),
};
