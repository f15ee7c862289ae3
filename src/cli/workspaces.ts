import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { LernaTool, PnpmTool, RushTool, YarnTool } from '@manypkg/tools';
import { shownPath } from './paths.js';
import { UsageError, firstLineOf } from './usage-error.js';

/** The library knows this field only beside a lockfile, which a fresh clone may lack. */
function listsWorkspaces(folder: string): boolean {
  const file = path.join(folder, 'package.json');
  const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
  if (!text.includes('"workspaces"')) return false;
  const { workspaces } = JSON.parse(text) as { workspaces?: string[] | { packages?: string[] } };
  return Array.isArray(workspaces) || Array.isArray(workspaces?.packages);
}

/** The folders of the packages, if this one is the root of a monorepo. */
export function workspacesOf(folder: string): string[] {
  try {
    const tool = listsWorkspaces(folder)
      ? YarnTool
      : [RushTool, LernaTool].find((other) => other.isMonorepoRootSync(folder));
    const chosen = PnpmTool.isMonorepoRootSync(folder) ? PnpmTool : tool;
    return chosen?.getPackagesSync(folder).packages.map(({ dir }) => dir) ?? [];
  } catch (error) {
    throw new UsageError(
      `cannot read the workspaces of ${shownPath(folder)} (${firstLineOf(error)}). Name each tsconfig with --project.`,
    );
  }
}
