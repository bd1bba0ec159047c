import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';

const BASE85 =
  '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~';
const LINE_LENGTHS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

/** git takes UTF-16 for binary. It applies such a patch only to the very blob that is named. */
export function binaryPatch(before: Uint8Array | null, after: Uint8Array | null): string {
  const index = `index ${blobId(before)}..${blobId(after)}\n`;
  return `${index}GIT binary patch\n${literal(after)}${literal(before)}`;
}

function blobId(content: Uint8Array | null): string {
  if (content === null) return '0'.repeat(40);
  return createHash('sha1').update(`blob ${content.length}\0`).update(content).digest('hex');
}

function literal(content: Uint8Array | null): string {
  const packed = deflateSync(content ?? new Uint8Array());
  let lines = '';
  for (let offset = 0; offset < packed.length; offset += LINE_LENGTHS.length) {
    const chunk = packed.subarray(offset, offset + LINE_LENGTHS.length);
    lines += `${LINE_LENGTHS.charAt(chunk.length - 1)}${base85(chunk)}\n`;
  }
  return `literal ${content?.length ?? 0}\n${lines}\n`;
}

function base85(bytes: Buffer): string {
  const padded = Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4);
  let text = '';
  for (let offset = 0; offset < padded.length; offset += 4) {
    const word = padded.readUInt32BE(offset);
    for (const power of [4, 3, 2, 1, 0]) text += BASE85.charAt(Math.floor(word / 85 ** power) % 85);
  }
  return text;
}
