import liskov from 'eslint-plugin-liskov';
import { defineConfig } from 'eslint/config';

export default defineConfig(liskov.configs.standalone, liskov.configs.strict);
