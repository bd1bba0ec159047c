import { gzipSync } from 'node:zlib';
import { fence } from '../stages/report/index.ts';
import { MAX_CHECK_BYTES } from './check.ts';
import type { GitHub } from './client.ts';

const MAX_SUMMARY_PATCH_BYTES = 400_000;
const FENCE_BYTES = 100;
const END_OF_PATCH = 'SIGNALFORGE_PATCH';
const MASKED =
  'Nothing was applied: part of the patch is missing, or masked as a secret. Use the file that the patch-path output names.';
const UNPACK = 'base64 -d | gunzip | git apply';

/** The whole patch in a form that survives a code block, and the shell pipeline that applies it. */
interface Packed {
  readonly text: string;
  readonly lang: string;
  readonly apply: string;
}

/** A check run's `text`. The review may shed its diffs, so the whole patch is kept there. */
export interface PatchInCheck {
  readonly text: string;
  hint(checkRunId: number): string;
}

export function patchInCheck(
  patch: string,
  repo: GitHub['repo'],
  serverUrl: string,
): PatchInCheck | null {
  const packed = pack(patch, MAX_CHECK_BYTES);
  if (packed === null) return null;
  const { host } = new URL(serverUrl);
  const gh = host === 'github.com' ? 'gh api' : `gh api --hostname ${host}`;
  // git skips the lines of the fence by itself; base64 does not.
  const apply = packed.apply === UNPACK ? `sed '1d;$d' | ${UNPACK}` : packed.apply;
  return {
    text: fence(packed.text, packed.lang),
    hint(id) {
      const read = `${gh} repos/${repo.owner}/${repo.repo}/check-runs/${id} --jq .output.text`;
      const command = fence(`${read} | ${apply}`, 'sh');
      return `To accept all of it, run this at the root of your checkout of this branch:\n\n${command}`;
    },
  };
}

/**
 * A section of the job summary with a command that carries the patch inside it. The runner masks
 * every secret of the job there, down to the `{` of a JSON key, and `git apply` would take what is
 * left. So the patch is always compressed, and is applied only if its checksum holds.
 */
export function patchInSummary(patch: string): string | null {
  const text = compressed(patch);
  if (patch === '' || text.length > MAX_SUMMARY_PATCH_BYTES) return null;
  const unpacked = 'echo "$patch" | base64 -d | gunzip';
  const command = [
    `(patch=$(cat); if ${unpacked} -t; then ${unpacked} | git apply; else echo '${MASKED}'; false; fi) <<'${END_OF_PATCH}'`,
    text,
    END_OF_PATCH,
  ].join('\n');
  return [
    '<details><summary>Apply the whole patch</summary>',
    'Paste this at the root of your checkout of this branch:',
    fence(command, 'sh'),
    '</details>',
  ].join('\n\n');
}

function compressed(patch: string): string {
  const base64 = gzipSync(patch, { level: 9 }).toString('base64');
  return (base64.match(/.{1,120}/g) ?? []).join('\n');
}

function pack(patch: string, maxBytes: number): Packed | null {
  if (patch === '') return null;
  const fits = (text: string): boolean => Buffer.byteLength(text) + FENCE_BYTES <= maxBytes;
  // Carriage returns, tabs and invisible characters do not survive a code block and a paste.
  const readable =
    !/[^\P{C}\n]|```/u.test(patch) && patch.endsWith('\n') && !patch.endsWith('\n\n');
  if (readable && fits(patch)) {
    return { text: patch.slice(0, -1), lang: 'diff', apply: 'git apply' };
  }
  const text = compressed(patch);
  return fits(text) ? { text, lang: 'text', apply: UNPACK } : null;
}
