import { Refusal } from './refusal';

export const REPLAY_LIMIT = 2_000;
export const VERTEX_LIMIT = 100_000;
const BYTE_LIMIT = 20 * 1024 * 1024;

export function withCommas(count: number): string {
  return count.toLocaleString('en');
}

export function checkVertexCount(count: number): void {
  if (count > VERTEX_LIMIT) {
    throw new Refusal('limit', `This input has more vertices than the limit of ${withCommas(VERTEX_LIMIT)}.`);
  }
}

export function checkReplayable(count: number): void {
  if (count > REPLAY_LIMIT) {
    throw new Refusal(
      'limit',
      `This tree has ${withCommas(count)} vertices, and the limit for replaying Algorithm 1 is ${withCommas(REPLAY_LIMIT)}.`,
    );
  }
}

export function checkByteCount(bytes: number): void {
  if (bytes > BYTE_LIMIT)
    throw new Refusal('limit', `This input is larger than the limit of ${BYTE_LIMIT / 2 ** 20} MB.`);
}
